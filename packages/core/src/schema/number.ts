import { engineRule } from "../model/rule.js";
import { numberFromText } from "../value/text.js";
import { schemaKind } from "./kind.js";
import { type Scalar, scalar } from "./scalar.js";

const numberKind = schemaKind({
  type: "number",
  valueKind: "number",
  fromText: numberFromText,
  hasType: Number.isFinite,
  jsonSchema: () => ({ type: "number" }),
});

const beyondSafeIntegers = engineRule("type", "safeInteger", {
  expected: "integer",
  min: Number.MIN_SAFE_INTEGER,
  max: Number.MAX_SAFE_INTEGER,
});

const integerKind = schemaKind({
  type: "integer",
  valueKind: "number",
  fromText: numberFromText,
  hasType: Number.isSafeInteger,
  explainType: (value) => (Number.isInteger(value) ? beyondSafeIntegers : undefined),
  jsonSchema: () => ({ type: "integer" }),
});

/** A finite number. */
export const number: Scalar<number> = /* @__PURE__ */ scalar(numberKind);

/** A safe integer. */
export const integer: Scalar<number> = /* @__PURE__ */ scalar(integerKind);
