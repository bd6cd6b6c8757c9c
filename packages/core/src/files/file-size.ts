import { absentBounds, boundsInEnglish, checkCountBounds } from "../builtin/count-bounds.js";
import { defineConstraint } from "../constraint/define.js";
import { integer } from "../schema/number.js";
import { formatBytes } from "./format-bytes.js";

/**
 * A file of `min` to `max` bytes. Give one bound or both.
 *
 * @throws DefinitionError if there is no bound, one is negative, or `min` is above `max`
 * @example validate(file(fileSize({ max: 3 })), new File(["four"], "a.txt")).valid; // => false
 */
export const fileSize = defineConstraint({
  name: "fileSize",
  messages: {
    ...absentBounds,
    "fileSize.message": (bounds) => `must be ${boundsInEnglish(bounds, formatBytes)} in size`,
  },
  attributes: { min: integer().optional(), max: integer().optional() },
  checkAttributes: checkCountBounds,
  validatedBy: {
    file:
      ({ min = 0, max = Infinity }) =>
      (value) =>
        value.size >= min && value.size <= max,
  },
});
