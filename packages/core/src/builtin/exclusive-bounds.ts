import { defineConstraint } from "../constraint/define.js";
import { type Bound, bound, boundKeywords, forNumbers, type Numeric } from "./numeric.js";

/** Greater than `value`. */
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

/** Less than `value`. */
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
