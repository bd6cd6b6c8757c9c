import { defineConstraint } from "../constraint/define.js";
import { boolean } from "../schema/boolean.js";
import { fieldName } from "../schema/string.js";
import { isMissing } from "../value/kind.js";
import { read } from "../value/property.js";
import { parseDate, parseLocalTime, parseTime } from "../value/rfc3339.js";
import { parseInstant } from "../value/time-zone.js";
import { checkDistinct, refuseFields } from "./cross-field.js";
import { compareDecimals, parseDecimal } from "./decimal.js";

/** Places a value on one scale of time, or gives NaN if it has no place there. */
type Scale = (value: unknown, timeZone: string) => number;

const ofText =
  (parse: (text: string) => number): Scale =>
  (value) =>
    typeof value === "string" ? parse(value) : Number.NaN;

const instantOf: Scale = (value, timeZone) => {
  if (typeof value !== "string") return value instanceof Date ? value.getTime() : Number.NaN;
  return value.length === 10 ? parseDate(value) : parseInstant(value, timeZone);
};

const isCalendarDate = (value: unknown) => typeof value === "string" && value.length === 10;

const SCALES = [instantOf, ofText(parseTime), ofText(parseLocalTime)];

const numberOf = (value: unknown) =>
  typeof value === "string" || typeof value === "number" || typeof value === "bigint" ? parseDecimal(value) : undefined;

/** Positive if `second` comes after `first`, zero if they are level, and NaN if they cannot be compared. */
function lead(first: unknown, second: unknown, timeZone: string): number {
  if (typeof first === "number" && typeof second === "number") return second - first;
  // A calendar date is read in UTC, so a local time beside it is too: both are on the same wall's clock.
  const zone = isCalendarDate(first) || isCalendarDate(second) ? "UTC" : timeZone;
  for (const scale of SCALES) {
    const elapsed = scale(second, zone) - scale(first, zone);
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
 *
 * @example object({ from: date(), to: date() }, ordered({ first: "from", second: "to", strict: true }));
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
        if (isMissing(a) || isMissing(b)) return true;
        const ahead = lead(a, b, context.timeZone);
        if (strict ? ahead > 0 : ahead >= 0) return true;
        context.addMessageParameter("numeric", numberOf(a) !== undefined);
        return refuseFields(context, [second]);
      },
  },
});
