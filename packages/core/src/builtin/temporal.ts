import { defineConstraint } from "../constraint/define.js";
import type { ValidatorContext } from "../model/context.js";
import { parseDate } from "../value/rfc3339.js";
import { dateIn, parseInstant } from "../value/time-zone.js";
import { orNameFormat, refuseUnreadable } from "./unreadable.js";

/** Negative in the past, zero now or today, positive in the future, and NaN for text that is no date. */
function fromNow(value: Date | string, context: ValidatorContext): number {
  const now = context.now().getTime();
  if (typeof value !== "string") return value.getTime() - now;
  const { timeZone } = context;
  return value.length === 10 ? parseDate(value) - dateIn(now, timeZone) : parseInstant(value, timeZone) - now;
}

function forDates(passes: (fromNow: number) => boolean) {
  const test = (value: Date | string, context: ValidatorContext) => {
    const distance = fromNow(value, context);
    return Number.isNaN(distance) ? refuseUnreadable(context) : passes(distance);
  };
  return { date: () => test, string: () => test };
}

const aboutDate = /* @__PURE__ */ orNameFormat("must be a valid date, such as 2030-01-31 or 2030-01-31T09:00:00Z");

/**
 * A date, or the text of a date or date-time, before now. A calendar date must be before today. The options `clock` and
 * `timeZone` say what now and today are.
 *
 * @example validate(string(isoDate(), past()), "1815-12-10").valid; // => true
 */
export const past = /* @__PURE__ */ defineConstraint({
  name: "past",
  messages: { "past.message": /* @__PURE__ */ aboutDate("must be a date in the past") },
  validatedBy: /* @__PURE__ */ forDates((distance) => distance < 0),
});

/**
 * A date, or the text of a date or date-time, that is not after now. Today's calendar date passes.
 *
 * @example object({ paidOn: string(isoDate(), pastOrPresent()) });
 */
export const pastOrPresent = /* @__PURE__ */ defineConstraint({
  name: "pastOrPresent",
  messages: { "pastOrPresent.message": /* @__PURE__ */ aboutDate("must be a date that is not in the future") },
  validatedBy: /* @__PURE__ */ forDates((distance) => distance <= 0),
});

/**
 * A date, or the text of a date or date-time, after now. A calendar date must be after today. The options `clock` and
 * `timeZone` say what now and today are.
 *
 * @example validate(date(future()), "2001-01-01T00:00:00Z").valid; // => false
 */
export const future = /* @__PURE__ */ defineConstraint({
  name: "future",
  messages: { "future.message": /* @__PURE__ */ aboutDate("must be a date in the future") },
  validatedBy: /* @__PURE__ */ forDates((distance) => distance > 0),
});

/**
 * A date, or the text of a date or date-time, that is not before now. Today's calendar date passes.
 *
 * @example object({ arrival: string(isoDate(), futureOrPresent()) });
 */
export const futureOrPresent = /* @__PURE__ */ defineConstraint({
  name: "futureOrPresent",
  messages: { "futureOrPresent.message": /* @__PURE__ */ aboutDate("must be a date that is not in the past") },
  validatedBy: /* @__PURE__ */ forDates((distance) => distance >= 0),
});
