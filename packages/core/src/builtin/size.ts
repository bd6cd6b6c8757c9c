import { defineConstraint } from "../constraint/define.js";
import { integer } from "../schema/number.js";
import { codePoints } from "./code-points.js";
import { absentBounds, boundsInEnglish, type CountBounds, checkCountBounds } from "./count-bounds.js";

const isWithin = (count: number, min: number, max: number) => count >= min && count <= max;
const sized =
  ({ min = 0, max = Infinity }: CountBounds) =>
  (value: { size: number }) =>
    isWithin(value.size, min, max);

/**
 * The number of code points, elements or keys is from `min` to `max`. Give one bound or both. If a collection breaks
 * it, no async validator runs for its elements.
 *
 * @throws DefinitionError if there is no bound, one is negative, or `min` is above `max`
 * @example validate(string(size({ min: 3 })), "ab").violations[0]?.message; // => "must have at least 3 characters"
 */
export const size = defineConstraint({
  name: "size",
  messages: {
    ...absentBounds,
    "size.message": ({ min, max }: CountBounds, { kind, plural }) => {
      const unit = kind === "string" ? "character" : "item";
      return `must have ${boundsInEnglish({ min, max })} ${plural(max ?? min ?? 0, { one: unit, other: `${unit}s` })}`;
    },
  },
  attributes: { min: integer().optional(), max: integer().optional() },
  checkAttributes: checkCountBounds,
  reads: [],
  guardsContents: true,
  validatedBy: {
    // A code point takes one or two UTF-16 units, so most strings need no counting.
    string:
      ({ min = 0, max = Infinity }) =>
      (value) =>
        isWithin(value.length, 2 * min, max) || (value.length >= min && isWithin(codePoints(value), min, max)),
    array:
      ({ min = 0, max = Infinity }) =>
      (value) =>
        isWithin(value.length, min, max),
    set: sized,
    map: sized,
    object:
      ({ min = 0, max = Infinity }) =>
      (value) =>
        isWithin(Object.keys(value).length, min, max),
  },
  jsonSchema: ({ min, max }, kind) => {
    const unit = kind === "string" ? "Length" : kind === "array" ? "Items" : "Properties";
    return { ...(min !== undefined && { [`min${unit}`]: min }), ...(max !== undefined && { [`max${unit}`]: max }) };
  },
});
