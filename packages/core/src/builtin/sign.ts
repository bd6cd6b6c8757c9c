import { defineConstraint } from "../constraint/define.js";
import { forNumbers, type Numeric } from "./numeric.js";

/**
 * A number or bigint greater than 0.
 *
 * @example validate(number(positive()), 0).valid; // => false
 */
export const positive = /* @__PURE__ */ defineConstraint({
  name: "positive",
  messages: { "positive.message": "must be greater than 0" },
  validatedBy: /* @__PURE__ */ forNumbers(() => (value: Numeric) => value > 0),
  jsonSchema: () => ({ exclusiveMinimum: 0 }),
});

/**
 * A number or bigint of 0 or more.
 *
 * @example validate(number(positiveOrZero()), 0).valid; // => true
 */
export const positiveOrZero = /* @__PURE__ */ defineConstraint({
  name: "positiveOrZero",
  messages: { "positiveOrZero.message": "must be 0 or more" },
  validatedBy: /* @__PURE__ */ forNumbers(() => (value: Numeric) => value >= 0),
  jsonSchema: () => ({ minimum: 0 }),
});

/**
 * A number or bigint less than 0.
 *
 * @example validate(number(negative()), 0).valid; // => false
 */
export const negative = /* @__PURE__ */ defineConstraint({
  name: "negative",
  messages: { "negative.message": "must be less than 0" },
  validatedBy: /* @__PURE__ */ forNumbers(() => (value: Numeric) => value < 0),
  jsonSchema: () => ({ exclusiveMaximum: 0 }),
});

/**
 * A number or bigint of 0 or less.
 *
 * @example validate(number(negativeOrZero()), 0).valid; // => true
 */
export const negativeOrZero = /* @__PURE__ */ defineConstraint({
  name: "negativeOrZero",
  messages: { "negativeOrZero.message": "must be 0 or less" },
  validatedBy: /* @__PURE__ */ forNumbers(() => (value: Numeric) => value <= 0),
  jsonSchema: () => ({ maximum: 0 }),
});
