import { engineRule } from "../model/rule.js";
import { numberFromText } from "../value/text.js";
import { schemaKind } from "./kind.js";
import { explainMiswritten } from "./miswritten-number.js";
import { type Scalar, scalar } from "./scalar.js";

const numberKind = schemaKind({
  type: "number",
  valueKind: "number",
  fromText: numberFromText,
  hasType: Number.isFinite,
  explainType: explainMiswritten("number"),
  jsonSchema: () => ({ type: "number" }),
});

const beyondSafeIntegers = engineRule("type", "safeInteger", {
  expected: "integer",
  min: Number.MIN_SAFE_INTEGER,
  max: Number.MAX_SAFE_INTEGER,
});

const explainMiswrittenInteger = explainMiswritten("integer");

const integerKind = schemaKind({
  type: "integer",
  valueKind: "number",
  fromText: numberFromText,
  hasType: Number.isSafeInteger,
  explainType: (value, bindsText) =>
    Number.isInteger(value) ? beyondSafeIntegers : explainMiswrittenInteger(value, bindsText),
  jsonSchema: () => ({ type: "integer" }),
});

/**
 * A finite number. Text is refused, except from a form or a query, or with `.coerce()`.
 *
 * @example validate(number(positive()), "1.5").violations[0]?.code; // => "type"
 */
export const number: Scalar<number> = /* @__PURE__ */ scalar(numberKind);

/**
 * A whole number that JavaScript holds exactly. Text is refused, except from a form or a query, or with `.coerce()`.
 *
 * @example object({ page: integer(min(1)).default(1) });
 */
export const integer: Scalar<number> = /* @__PURE__ */ scalar(integerKind);
