import { defineConstraint } from "../constraint/define.js";
import { type Bound, bound, boundKeywords, forNumbers, type Numeric } from "./numeric.js";

/**
 * A number or bigint greater than `value`.
 *
 * @example validate(number(exclusiveMin(1)), 1).valid; // => false
 */
export const exclusiveMin = /* @__PURE__ */ defineConstraint({
  name: "exclusiveMin",
  messages: { "exclusiveMin.message": "must be greater than {value}" },
  attributes: { value: bound },
  validatedBy: /* @__PURE__ */ forNumbers(
    ({ value: limit }: Bound) =>
      (value: Numeric) =>
        value > limit,
  ),
  jsonSchema: ({ value }) => boundKeywords({ exclusiveMinimum: value }),
});

/**
 * A number or bigint less than `value`.
 *
 * @example validate(number(exclusiveMax(360)), 360).valid; // => false
 */
export const exclusiveMax = /* @__PURE__ */ defineConstraint({
  name: "exclusiveMax",
  messages: { "exclusiveMax.message": "must be less than {value}" },
  attributes: { value: bound },
  validatedBy: /* @__PURE__ */ forNumbers(
    ({ value: limit }: Bound) =>
      (value: Numeric) =>
        value < limit,
  ),
  jsonSchema: ({ value }) => boundKeywords({ exclusiveMaximum: value }),
});
