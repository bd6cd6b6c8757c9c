import { definePlain } from "../constraint/plain.js";
import { type Bound, bound, boundKeywords, forNumbers, type Numeric } from "./numeric.js";

/** At least `value`. */
export const min = definePlain({
  name: "min",
  messages: { "min.message": "must be at least {value}" },
  attributes: { value: bound },
  validatedBy: forNumbers(
    ({ value: limit }: Bound) =>
      (value: Numeric) =>
        value >= limit,
  ),
  jsonSchema: ({ value }) => boundKeywords({ minimum: value }),
});

/** At most `value`. */
export const max = definePlain({
  name: "max",
  messages: { "max.message": "must be at most {value}" },
  attributes: { value: bound },
  validatedBy: forNumbers(
    ({ value: limit }: Bound) =>
      (value: Numeric) =>
        value <= limit,
  ),
  jsonSchema: ({ value }) => boundKeywords({ maximum: value }),
});
