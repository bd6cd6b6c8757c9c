import { defineConstraint } from "../constraint/define.js";
import { forNumbers, type Numeric } from "./numeric.js";

/** Greater than 0. */
export const positive = /* @__PURE__ */ defineConstraint({
  name: "positive",
  messages: { "positive.message": "must be greater than 0" },
  validatedBy: /* @__PURE__ */ forNumbers(() => (value: Numeric) => value > 0),
  jsonSchema: () => ({ exclusiveMinimum: 0 }),
});

/** 0 or more. */
export const positiveOrZero = /* @__PURE__ */ defineConstraint({
  name: "positiveOrZero",
  messages: { "positiveOrZero.message": "must be 0 or more" },
  validatedBy: /* @__PURE__ */ forNumbers(() => (value: Numeric) => value >= 0),
  jsonSchema: () => ({ minimum: 0 }),
});

/** Less than 0. */
export const negative = /* @__PURE__ */ defineConstraint({
  name: "negative",
  messages: { "negative.message": "must be less than 0" },
  validatedBy: /* @__PURE__ */ forNumbers(() => (value: Numeric) => value < 0),
  jsonSchema: () => ({ exclusiveMaximum: 0 }),
});

/** 0 or less. */
export const negativeOrZero = /* @__PURE__ */ defineConstraint({
  name: "negativeOrZero",
  messages: { "negativeOrZero.message": "must be 0 or less" },
  validatedBy: /* @__PURE__ */ forNumbers(() => (value: Numeric) => value <= 0),
  jsonSchema: () => ({ maximum: 0 }),
});
