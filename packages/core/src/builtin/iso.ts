import { defineConstraint } from "../constraint/define.js";
import { builtInOnly } from "../message/built-in-only.js";
import {
  isDate,
  isDateTime,
  LOCAL_TIME_PATTERN,
  parseLocalDateTime,
  parseLocalTime,
  parseTime,
} from "../value/rfc3339.js";

// RFC 3339, appendix A: no unit is skipped between two others, and weeks stand alone.
const DURATION =
  /^P(?:\d+W|(?!$)(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)?(?:T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S))?)$/;

/**
 * An RFC 3339 calendar date that exists, such as `2030-01-31`. The value stays a string.
 *
 * @example validate(string(isoDate()), "2030-02-30").valid; // => false
 */
export const isoDate = /* @__PURE__ */ defineConstraint({
  name: "isoDate",
  messages: { "isoDate.message": "must be a valid date, such as 2030-01-31" },
  validatedBy: { string: () => (value) => isDate(value) },
  jsonSchema: () => ({ format: "date" }),
});

/**
 * An RFC 3339 time, with its seconds and offset.
 *
 * @example validate(string(isoTime()), "09:00:00+01:00").valid; // => true
 */
export const isoTime = /* @__PURE__ */ defineConstraint({
  name: "isoTime",
  messages: { "isoTime.message": "must be a valid time with a time zone offset, such as 09:00:00Z" },
  validatedBy: { string: () => (value) => !Number.isNaN(parseTime(value)) },
  jsonSchema: () => ({ format: "time" }),
});

/**
 * An RFC 3339 date and time with its offset. Unlike `date()`, it leaves the value a string.
 *
 * @example validate(string(isoDateTime()), "2030-01-31T09:00:00Z").valid; // => true
 */
export const isoDateTime = /* @__PURE__ */ defineConstraint({
  name: "isoDateTime",
  messages: {
    "isoDateTime.message": "must be a valid date and time with a time zone offset, such as 2030-01-31T09:00:00Z",
  },
  validatedBy: { string: () => (value) => isDateTime(value) },
  jsonSchema: () => ({ format: "date-time" }),
});

/**
 * A time without an offset, as `<input type="time">` sends it: `09:00` or `09:00:30`.
 *
 * @example validate(string(isoLocalTime()), "09:00Z").valid; // => false
 */
export const isoLocalTime = /* @__PURE__ */ defineConstraint({
  name: "isoLocalTime",
  messages: /* @__PURE__ */ builtInOnly({ "isoLocalTime.message": "must be a valid time, such as 09:00" }),
  validatedBy: { string: () => (value) => !Number.isNaN(parseLocalTime(value)) },
  jsonSchema: () => ({ pattern: LOCAL_TIME_PATTERN }),
});

/**
 * A date and time without an offset, as `<input type="datetime-local">` sends it. For a `Date`, use `dateInput()`.
 *
 * @example validate(string(isoLocalDateTime()), "2030-01-31T09:00").valid; // => true
 */
export const isoLocalDateTime = /* @__PURE__ */ defineConstraint({
  name: "isoLocalDateTime",
  messages: /* @__PURE__ */ builtInOnly({
    "isoLocalDateTime.message": "must be a valid date and time, such as 2030-01-31T09:00",
  }),
  validatedBy: { string: () => (value) => !Number.isNaN(parseLocalDateTime(value)) },
});

/**
 * An RFC 3339 duration, which has no fractions and no sign.
 *
 * @example validate(string(isoDuration()), "P1DT12H").valid; // => true
 */
export const isoDuration = /* @__PURE__ */ defineConstraint({
  name: "isoDuration",
  messages: { "isoDuration.message": "must be a valid duration, such as P1DT12H" },
  validatedBy: { string: () => (value) => DURATION.test(value) },
  jsonSchema: () => ({ format: "duration" }),
});
