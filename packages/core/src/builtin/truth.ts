import { defineConstraint } from "../constraint/define.js";

/**
 * True, as a box that has to be ticked.
 *
 * @example object({ terms: boolean(assertTrue({ message: "must be accepted" })) });
 */
export const assertTrue = /* @__PURE__ */ defineConstraint({
  name: "assertTrue",
  messages: { "assertTrue.message": "must be true" },
  validatedBy: { boolean: () => (value) => value },
  jsonSchema: () => ({ enum: [true] }),
});

/**
 * False, as a flag that must not be set.
 *
 * @example validate(boolean(assertFalse()), true).valid; // => false
 */
export const assertFalse = /* @__PURE__ */ defineConstraint({
  name: "assertFalse",
  messages: { "assertFalse.message": "must be false" },
  validatedBy: { boolean: () => (value) => !value },
  jsonSchema: () => ({ enum: [false] }),
});
