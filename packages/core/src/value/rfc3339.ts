const DATE = /^\d{4}-\d\d-\d\d$/;
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:[Zz]|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;
const DAY = 86_400_000;

const twoDigits = (text: string, at: number) => text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 48 * 11;

/** Days from 1970 to the first of a month. Date.UTC is far slower, and reads years 0 to 99 as 19xx. */
function daysBefore(year: number, month: number): number {
  // Counting from March puts the leap day last, and then the months' lengths repeat every five.
  const years = month > 2 ? year : year - 1;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return years * 365 + leapDays + Math.floor((153 * ((month + 9) % 12) + 2) / 5) - 719_468;
}

/** The start of a `full-date` in UTC, in epoch milliseconds. NaN if it is malformed or does not exist. */
export function parseDate(text: string): number {
  if (!DATE.test(text)) return Number.NaN;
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

/** A `full-time` in milliseconds from midnight UTC, which an offset can push outside the day. NaN if malformed. */
export function parseTime(text: string): number {
  if (!TIME.test(text)) return Number.NaN;
  const utc = text.charCodeAt(text.length - 1) > 57;
  const zone = text.length - (utc ? 1 : 6);
  const offset = utc ? 0 : (twoDigits(text, zone + 1) * 60 + twoDigits(text, zone + 4)) * (text[zone] === "-" ? -1 : 1);
  const minutes = twoDigits(text, 0) * 60 + twoDigits(text, 3) - offset;
  const seconds = twoDigits(text, 6);
  // A leap second exists only at 23:59 UTC.
  if (seconds === 60 && (minutes + 1) % 1440 !== 0) return Number.NaN;
  const milliseconds = zone > 8 ? Number(text.slice(9, Math.min(zone, 12)).padEnd(3, "0")) : 0;
  return (minutes * 60 + seconds) * 1000 + milliseconds;
}

/** A `date-time` in epoch milliseconds, or NaN. A leap second is read as the second after it. */
export function parseDateTime(text: string): number {
  return text[10] === "T" || text[10] === "t" ? parseDate(text.slice(0, 10)) + parseTime(text.slice(11)) : Number.NaN;
}
