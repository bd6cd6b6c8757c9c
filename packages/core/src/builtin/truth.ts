import { defineConstraint } from "../constraint/define.js";

/** True, as a box that has to be ticked. */
export const assertTrue = /* @__PURE__ */ defineConstraint({
  name: "assertTrue",
  messages: { "assertTrue.message": "must be true" },
  validatedBy: { boolean: () => (value) => value },
  jsonSchema: () => ({ enum: [true] }),
});

/** False. */
export const assertFalse = /* @__PURE__ */ defineConstraint({
  name: "assertFalse",
  messages: { "assertFalse.message": "must be false" },
  validatedBy: { boolean: () => (value) => !value },
  jsonSchema: () => ({ enum: [false] }),
});
