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

/** An instant: a valid `Date`, or an RFC 3339 string with an offset. For a calendar date use `string(isoDate())`. */
export const date: Scalar<Date, Date | string> = scalar(dateKind);
