import { defineConstraint } from "../constraint/define.js";
import { type Bound, bound, boundKeywords, forNumbers, type Numeric } from "./numeric.js";

/**
 * A number or bigint of at least `value`. For the length of a string or a list, use `size`.
 *
 * @example validate(integer(min(18)), 17).violations[0]?.message; // => "must be at least 18"
 */
export const min = /* @__PURE__ */ defineConstraint({
  name: "min",
  messages: { "min.message": "must be at least {value}" },
  attributes: { value: bound },
  validatedBy: /* @__PURE__ */ forNumbers(
    ({ value: limit }: Bound) =>
      (value: Numeric) =>
        value >= limit,
  ),
  jsonSchema: ({ value }) => boundKeywords({ minimum: value }),
});

/**
 * A number or bigint of at most `value`. For the length of a string or a list, use `size`.
 *
 * @example validate(integer(max(10)), 11).violations[0]?.message; // => "must be at most 10"
 */
export const max = /* @__PURE__ */ defineConstraint({
  name: "max",
  messages: { "max.message": "must be at most {value}" },
  attributes: { value: bound },
  validatedBy: /* @__PURE__ */ forNumbers(
    ({ value: limit }: Bound) =>
      (value: Numeric) =>
        value <= limit,
  ),
  jsonSchema: ({ value }) => boundKeywords({ maximum: value }),
});
