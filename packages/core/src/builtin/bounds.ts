import { defineConstraint } from "../constraint/define.js";
import { type Bound, bound, boundKeywords, forNumbers, type Numeric } from "./numeric.js";

/** At least `value`. */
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

/** At most `value`. */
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
