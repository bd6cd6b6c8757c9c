import { defineConstraint } from "../constraint/define.js";
import type { BatchContext } from "../model/context.js";
import { parseDate, parseDateTime } from "../value/rfc3339.js";

const DAY = 86_400_000;
const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];

// Making a formatter is slow. Only the last is kept, since a zone may come from a client.
let last: { timeZone: string; weekday: Intl.DateTimeFormat } | undefined;

/** Today in a zone, as `parseDate` would give it. */
function today(now: Date, timeZone: string): number {
  const utc = Math.floor(now.getTime() / DAY) * DAY;
  if (timeZone === "UTC") return utc;
  if (last?.timeZone !== timeZone)
    last = { timeZone, weekday: new Intl.DateTimeFormat("en-US", { timeZone, weekday: "short" }) };
  // A zone is at most one day from UTC, so its weekday tells which.
  return utc + (((WEEKDAYS.indexOf(last.weekday.format(now)) - now.getUTCDay() + 8) % 7) - 1) * DAY;
}

/** Negative in the past, zero now or today, positive in the future, and NaN for text that is no date. */
function fromNow(value: Date | string, context: BatchContext): number {
  const now = context.now();
  if (typeof value !== "string") return value.getTime() - now.getTime();
  return value.length === 10 ? parseDate(value) - today(now, context.timeZone) : parseDateTime(value) - now.getTime();
}

type Test = (value: Date | string, context: BatchContext) => boolean;

const forDates = (test: Test) => ({ date: () => test, string: () => test });

/** A date, or an RFC 3339 date or date-time, before now. A calendar date must be before today. */
export const past = /* @__PURE__ */ defineConstraint({
  name: "past",
  messages: { "past.message": "must be a date in the past" },
  validatedBy: /* @__PURE__ */ forDates((value, context) => fromNow(value, context) < 0),
});

/** Like `past`, but now and today pass too. */
export const pastOrPresent = /* @__PURE__ */ defineConstraint({
  name: "pastOrPresent",
  messages: { "pastOrPresent.message": "must be a date that is not in the future" },
  validatedBy: /* @__PURE__ */ forDates((value, context) => fromNow(value, context) <= 0),
});

/** A date, or an RFC 3339 date or date-time, after now. A calendar date must be after today. */
export const future = /* @__PURE__ */ defineConstraint({
  name: "future",
  messages: { "future.message": "must be a date in the future" },
  validatedBy: /* @__PURE__ */ forDates((value, context) => fromNow(value, context) > 0),
});

/** Like `future`, but now and today pass too. */
export const futureOrPresent = /* @__PURE__ */ defineConstraint({
  name: "futureOrPresent",
  messages: { "futureOrPresent.message": "must be a date that is not in the past" },
  validatedBy: /* @__PURE__ */ forDates((value, context) => fromNow(value, context) >= 0),
});
