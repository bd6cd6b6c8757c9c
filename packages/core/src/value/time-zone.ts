import { parseDateTime, parseLocalDateTime } from "./rfc3339.js";

const DAY = 86_400_000;

// An offset is read off the zone's clock, since not every runtime can name one with `timeZoneName: "longOffset"`.
const CLOCK = { weekday: "short", hour: "numeric", minute: "numeric", second: "numeric", hour12: false } as const;
const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];

// Making a formatter is slow. Only the last is kept, since a zone may come from a client.
let last: { timeZone: string; formatter: Intl.DateTimeFormat } | undefined;

/** How many milliseconds a zone's clocks are ahead of UTC at an instant. */
function offsetAt(instant: number, timeZone: string): number {
  if (timeZone === "UTC") return 0;
  if (last?.timeZone !== timeZone) {
    last = { timeZone, formatter: new Intl.DateTimeFormat("en-US", { ...CLOCK, timeZone }) };
  }
  const shown = last.formatter.format(instant);
  const [hours, minutes, seconds] = shown.match(/\d+/g) ?? [];
  const utc = new Date(instant);
  // From -1 to 1.
  const daysAhead = ((WEEKDAYS.findIndex((name) => shown.includes(name)) - utc.getUTCDay() + 8) % 7) - 1;
  // Some runtimes show midnight as 24:00.
  const hoursAhead = daysAhead * 24 + (Number(hours) % 24) - utc.getUTCHours();
  return (
    ((hoursAhead * 60 + Number(minutes) - utc.getUTCMinutes()) * 60 + Number(seconds) - utc.getUTCSeconds()) * 1000
  );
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
