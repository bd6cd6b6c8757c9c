import { engineRule } from "../model/rule.js";
import { parseDateTime } from "../value/rfc3339.js";
import { schemaKind } from "./kind.js";
import { type Scalar, scalar } from "./scalar.js";

const noOffset = engineRule("type", "offset", { expected: "date" });

const isLocalTime = (text: string) => ["Z", ":00Z"].some((end) => !Number.isNaN(parseDateTime(text + end)));

const dateKind = schemaKind({
  type: "date",
  valueKind: "date",
  convert(value) {
    const time = typeof value === "string" ? parseDateTime(value) : Number.NaN;
    return Number.isNaN(time) ? value : new Date(time);
  },
  explainType: (value) => (typeof value === "string" && isLocalTime(value) ? noOffset : undefined),
  jsonSchema: () => ({ type: "string", format: "date-time" }),
});

/**
 * An instant: a valid `Date`, or an RFC 3339 string with an offset. It gives a `Date`. For a calendar date use
 * `string(isoDate())`.
 *
 * @example assertValid(date(), "2031-03-05T09:00:00+01:00"); // => new Date("2031-03-05T08:00:00Z")
 */
export const date: Scalar<Date, Date | string> = scalar(dateKind);
