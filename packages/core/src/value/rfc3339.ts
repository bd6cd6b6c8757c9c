const DAY = 86_400_000;

const HOUR_MINUTE = "(?:[01]\\d|2[0-3]):[0-5]\\d";
const FRACTION = "(?:\\.\\d+)?";
const OFFSET = `(?:[Zz]|[+-]${HOUR_MINUTE})`;
/** Every date but 29 February, which takes arithmetic. */
const YEARLY_DATE =
  "\\d\\d\\d\\d-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)";

/** A time without an offset, as HTML's inputs send it: the seconds are optional. */
export const LOCAL_TIME_PATTERN = `^${HOUR_MINUTE}(?::[0-5]\\d${FRACTION})?$`;

const DATE = /^\d\d\d\d-\d\d-\d\d$/;
const TIME = /* @__PURE__ */ new RegExp(`^${HOUR_MINUTE}:(?:[0-5]\\d|60)${FRACTION}${OFFSET}$`);
const LOCAL_TIME = /* @__PURE__ */ new RegExp(LOCAL_TIME_PATTERN);
const USUAL_DATE = /* @__PURE__ */ new RegExp(`^${YEARLY_DATE}$`);
const USUAL_DATE_TIME = /* @__PURE__ */ new RegExp(`^${YEARLY_DATE}T${HOUR_MINUTE}:[0-5]\\d${FRACTION}${OFFSET}$`);

const twoDigits = (text: string, at: number) => text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 48 * 11;

/** Days from 1970 to the first of a month. Date.UTC is far slower, and reads years 0 to 99 as 19xx. */
function daysBefore(year: number, month: number): number {
  // Counting from March puts the leap day last, and then the months' lengths repeat every five.
  const years = month > 2 ? year : year - 1;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return years * 365 + leapDays + Math.floor((153 * ((month + 9) % 12) + 2) / 5) - 719_468;
}

/** The well-formed date that the text starts with, in epoch milliseconds. NaN if it does not exist. */
function readDate(text: string): number {
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  const days = daysBefore(year, month) + day - 1;
  return month > 0 &&
    month < 13 &&
    day > 0 &&
    (day < 29 || days < (month < 12 ? daysBefore(year, month + 1) : daysBefore(year + 1, 1)))
    ? days * DAY
    : Number.NaN;
}

/** The well-formed `hh:mm`, `hh:mm:ss` or `hh:mm:ss.fff` from `start` to `end`, in whole milliseconds. */
function readClock(text: string, start: number, end: number): number {
  const minutes = twoDigits(text, start) * 60 + twoDigits(text, start + 3);
  let time = minutes * 60 + (end > start + 5 ? twoDigits(text, start + 6) : 0);
  for (let at = start + 9; at < start + 12; at++) time = time * 10 + (at < end ? text.charCodeAt(at) - 48 : 0);
  return time;
}

/** The well-formed time and offset from `start` to the end of the text, in milliseconds from midnight UTC. */
function readTime(text: string, start: number): number {
  const isUtc = text.charCodeAt(text.length - 1) > 57;
  const zone = text.length - (isUtc ? 1 : 6);
  const offset = isUtc ? 0 : readClock(text, zone + 1, text.length) * (text[zone] === "-" ? -1 : 1);
  return readClock(text, start, zone) - offset;
}

/** The start of a `full-date` in UTC, in epoch milliseconds. NaN if it is malformed or does not exist. */
export const parseDate = (text: string): number => (DATE.test(text) ? readDate(text) : Number.NaN);

/** A `full-time` in milliseconds from midnight UTC, which an offset can push outside the day. NaN if malformed. */
export function parseTime(text: string): number {
  if (!TIME.test(text)) return Number.NaN;
  const time = readTime(text, 0);
  // A leap second exists only at 23:59 UTC.
  return twoDigits(text, 6) === 60 && Math.floor(time / 1000) % 86_400 !== 0 ? Number.NaN : time;
}

/** A `date-time` in epoch milliseconds, or NaN. A leap second is read as the second after it. */
export function parseDateTime(text: string): number {
  if (USUAL_DATE_TIME.test(text)) return readDate(text) + readTime(text, 11);
  return text[10] === "T" || text[10] === "t" ? parseDate(text.slice(0, 10)) + parseTime(text.slice(11)) : Number.NaN;
}

/** Whether `parseDate` would read it. */
export const isDate = (text: string): boolean => USUAL_DATE.test(text) || !Number.isNaN(parseDate(text));

/** Whether `parseDateTime` would read it. */
export const isDateTime = (text: string): boolean => USUAL_DATE_TIME.test(text) || !Number.isNaN(parseDateTime(text));

/** A time without an offset, in milliseconds from midnight. NaN if malformed. */
export const parseLocalTime = (text: string): number =>
  LOCAL_TIME.test(text) ? readClock(text, 0, text.length) : Number.NaN;

/** A date and time without an offset, in epoch milliseconds as if it were in UTC. NaN if malformed. */
export function parseLocalDateTime(text: string): number {
  return text[10] === "T" || text[10] === "t"
    ? parseDate(text.slice(0, 10)) + parseLocalTime(text.slice(11))
    : Number.NaN;
}
