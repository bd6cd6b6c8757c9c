import { js } from "../engine/source.js";
import { traitsOf } from "./traits.js";

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
// BigInt() takes more than linear time.
const WHOLE = /^[+-]?\d{1,1000}$/;

const reads = (form: RegExp, value: unknown): value is string => typeof value === "string" && form.test(value.trim());

export const numberFromText = (value: unknown): unknown => (reads(DECIMAL, value) ? Number(value) : value);

export const bigintFromText = (value: unknown): unknown => (reads(WHOLE, value) ? BigInt(value) : value);

export const booleanFromText = (value: unknown): unknown =>
  reads(/^(?:true|1|on|yes)$/i, value) || (reads(/^(?:false|0|off|no)$/i, value) ? false : value);

export const stringTraits = /* @__PURE__ */ traitsOf("string", "string", {
  test: (value) => typeof value === "string",
  emitTest: (x) => js`typeof ${x}==="string"`,
  jsonSchema: () => ({ type: "string" }),
});

const numeric = (type: "number" | "integer") =>
  traitsOf(type, "number", {
    test: type === "integer" ? Number.isSafeInteger : Number.isFinite,
    fromText: numberFromText,
    jsonSchema: () => ({ type }),
  });

export const numberTraits = /* @__PURE__ */ numeric("number");

export const integerTraits = /* @__PURE__ */ numeric("integer");

export const bigintTraits = /* @__PURE__ */ traitsOf("bigint", "bigint", { fromText: bigintFromText });

export const booleanTraits = /* @__PURE__ */ traitsOf("boolean", "boolean", {
  test: (value) => typeof value === "boolean",
  fromText: booleanFromText,
  emitTest: (x) => js`typeof ${x}==="boolean"`,
  jsonSchema: () => ({ type: "boolean" }),
});

export const fileTraits = /* @__PURE__ */ traitsOf("file", "file", {
  jsonSchema: () => ({ type: "string", format: "binary" }),
});

export const unknownTraits = /* @__PURE__ */ traitsOf("unknown", undefined, { jsonSchema: () => ({}) });
