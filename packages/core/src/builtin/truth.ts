import { definePlain } from "../constraint/plain.js";

/** True, as a box that has to be ticked. */
export const assertTrue = /* @__PURE__ */ definePlain({
  name: "assertTrue",
  messages: { "assertTrue.message": "must be true" },
  validatedBy: { boolean: () => (value) => value },
  jsonSchema: () => ({ enum: [true] }),
});

/** False. */
export const assertFalse = /* @__PURE__ */ definePlain({
  name: "assertFalse",
  messages: { "assertFalse.message": "must be false" },
  validatedBy: { boolean: () => (value) => !value },
  jsonSchema: () => ({ enum: [false] }),
});
