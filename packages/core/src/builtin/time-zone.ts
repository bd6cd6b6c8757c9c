import { parseDateTime, parseLocalDateTime } from "../value/rfc3339.js";

const DAY = 86_400_000;

// Making a formatter is slow. Only the last is kept, since a zone may come from a client.
let last: { timeZone: string; formatter: Intl.DateTimeFormat } | undefined;

/** How many milliseconds a zone's clocks are ahead of UTC at an instant. */
function offsetAt(instant: number, timeZone: string): number {
  if (timeZone === "UTC") return 0;
  if (last?.timeZone !== timeZone) {
    last = { timeZone, formatter: new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" }) };
  }
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT(.)(\d\d):(\d\d)(?::(\d\d))?/.exec(last.formatter.format(instant)) ?? [];
  return ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * (sign === "+" ? 1000 : -1000);
}

/** The calendar date in a zone at an instant, as `parseDate` would give it. */
export const dateIn = (instant: number, timeZone: string): number =>
  Math.floor((instant + offsetAt(instant, timeZone)) / DAY) * DAY;

/**
 * The instant at which a zone's clocks show a time, given as `parseLocalDateTime` gives it. A time that they show
 * twice, or skip, is read with the offset from before the change, as Java and Temporal read it.
 */
function instantIn(local: number, timeZone: string): number {
  const before = offsetAt(local - DAY, timeZone);
  if (offsetAt(local - before, timeZone) === before) return local - before;
  const after = offsetAt(local + DAY, timeZone);
  return local - (offsetAt(local - after, timeZone) === after ? after : before);
}

/** A date-time in epoch milliseconds, read in the zone if it has no offset of its own. NaN if malformed. */
export function parseInstant(text: string, timeZone: string): number {
  const instant = parseDateTime(text);
  if (!Number.isNaN(instant)) return instant;
  const local = parseLocalDateTime(text);
  return Number.isNaN(local) ? local : instantIn(local, timeZone);
}
