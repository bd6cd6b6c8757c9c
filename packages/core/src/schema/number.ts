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

const integerKind = schemaKind({
  type: "integer",
  valueKind: "number",
  fromText: numberFromText,
  hasType: Number.isSafeInteger,
  jsonSchema: () => ({ type: "integer" }),
});

/** A finite number. */
export const number: Scalar<number> = /* @__PURE__ */ scalar(numberKind);

/** A safe integer. */
export const integer: Scalar<number> = /* @__PURE__ */ scalar(integerKind);
