import { defineConstraint } from "../constraint/define.js";
import { bound, boundKeywords, forNumbers, type Numeric } from "./numeric.js";

/**
 * A number or bigint from `min` to `max`, both included.
 *
 * @throws DefinitionError if `min` is above `max`
 * @example validate(integer(range({ min: 1, max: 5 })), 5).valid; // => true
 */
export const range = defineConstraint({
  name: "range",
  messages: { "range.message": "must be between {min} and {max}" },
  attributes: { min: bound, max: bound },
  checkAttributes: ({ min, max }) => (min > max ? "keep min <= max" : undefined),
  validatedBy: forNumbers(
    ({ min, max }: Record<"min" | "max", Numeric>) =>
      (value: Numeric) =>
        value >= min && value <= max,
  ),
  jsonSchema: ({ min, max }) => boundKeywords({ minimum: min, maximum: max }),
});
