import { defineConstraint } from "../constraint/define.js";
import { boolean } from "../schema/boolean.js";
import { fieldName } from "../schema/string.js";
import { isMissing } from "../value/kind.js";
import { read } from "../value/property.js";
import { parseDate, parseDateTime, parseTime } from "../value/rfc3339.js";
import { checkDistinct, refuseFields } from "./cross-field.js";
import { compareDecimals, parseDecimal } from "./decimal.js";

function instantOf(value: unknown): number {
  if (typeof value !== "string") return value instanceof Date ? value.getTime() : Number.NaN;
  return value.length === 10 ? parseDate(value) : parseDateTime(value);
}

const timeOf = (value: unknown) => (typeof value === "string" ? parseTime(value) : Number.NaN);

const numberOf = (value: unknown) =>
  typeof value === "string" || typeof value === "number" || typeof value === "bigint" ? parseDecimal(value) : undefined;

/** Positive if `second` comes after `first`, zero if they are level, and NaN if they cannot be compared. */
function lead(first: unknown, second: unknown): number {
  if (typeof first === "number" && typeof second === "number") return second - first;
  for (const parse of [instantOf, timeOf]) {
    const elapsed = parse(second) - parse(first);
    if (!Number.isNaN(elapsed)) return elapsed;
  }
  const [a, b] = [numberOf(first), numberOf(second)];
  if (a && b) return compareDecimals(b, a);
  return typeof first === "string" && typeof second === "string"
    ? Number(second > first) - Number(second < first)
    : Number.NaN;
}

/**
 * The field `second` is not before `first`; with `strict`, not level with it either. It compares numbers, dates and
 * strings, passes if either is missing, and is reported at `second`.
 */
export const ordered = defineConstraint({
  name: "ordered",
  messages: {
    "ordered.message": ({ first, strict, numeric }) =>
      strict
        ? `must be ${numeric ? "greater than" : "after"} ${first}`
        : `must not be ${numeric ? "less than" : "before"} ${first}`,
  },
  attributes: { first: fieldName(), second: fieldName(), strict: boolean().default(false) },
  checkAttributes: ({ first, second }) => checkDistinct([first, second]),
  validatedBy: {
    object:
      ({ first, second, strict }) =>
      (value: object, context) => {
        const a = read(value, first);
        const b = read(value, second);
        if (isMissing(a) || isMissing(b) || (strict ? lead(a, b) > 0 : lead(a, b) >= 0)) return true;
        context.addMessageParameter("numeric", numberOf(a) !== undefined);
        return refuseFields(context, [second]);
      },
  },
});
