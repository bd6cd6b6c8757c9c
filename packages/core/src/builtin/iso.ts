import { defineConstraint } from "../constraint/define.js";
import { parseDate, parseDateTime, parseTime } from "../value/rfc3339.js";

// RFC 3339, appendix A: no unit is skipped between two others, and weeks stand alone.
const DURATION =
  /^P(?:\d+W|(?!$)(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)?(?:T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S))?)$/;

/** An RFC 3339 calendar date that exists: `2030-01-31`. */
export const isoDate = /* @__PURE__ */ defineConstraint({
  name: "isoDate",
  messages: { "isoDate.message": "must be a valid date, such as 2030-01-31" },
  validatedBy: { string: () => (value) => !Number.isNaN(parseDate(value)) },
  jsonSchema: () => ({ format: "date" }),
});

/** An RFC 3339 time with its offset: `09:00:00+01:00`. */
export const isoTime = /* @__PURE__ */ defineConstraint({
  name: "isoTime",
  messages: { "isoTime.message": "must be a valid time with a time zone offset, such as 09:00:00Z" },
  validatedBy: { string: () => (value) => !Number.isNaN(parseTime(value)) },
  jsonSchema: () => ({ format: "time" }),
});

/** An RFC 3339 date and time with its offset. Unlike `date()`, it leaves the value a string. */
export const isoDateTime = /* @__PURE__ */ defineConstraint({
  name: "isoDateTime",
  messages: {
    "isoDateTime.message": "must be a valid date and time with a time zone offset, such as 2030-01-31T09:00:00Z",
  },
  validatedBy: { string: () => (value) => !Number.isNaN(parseDateTime(value)) },
  jsonSchema: () => ({ format: "date-time" }),
});

/** An RFC 3339 duration: `P1DT12H`. */
export const isoDuration = /* @__PURE__ */ defineConstraint({
  name: "isoDuration",
  messages: { "isoDuration.message": "must be a valid duration, such as P1DT12H" },
  validatedBy: { string: () => (value) => DURATION.test(value) },
  jsonSchema: () => ({ format: "duration" }),
});
