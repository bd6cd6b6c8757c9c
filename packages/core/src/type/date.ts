import { engineRule } from "../plan/rule.js";
import { parseDateTime } from "../value/rfc3339.js";
import { traitsOf } from "./traits.js";

const noOffset = engineRule("type", "offset", { expected: "date" });

const isLocalTime = (text: string) => ["Z", ":00Z"].some((end) => !Number.isNaN(parseDateTime(text + end)));

export const dateTraits = traitsOf("date", "date", {
  convert(value) {
    const time = typeof value === "string" ? parseDateTime(value) : Number.NaN;
    return Number.isNaN(time) ? value : new Date(time);
  },
  explain: (value) => (typeof value === "string" && isLocalTime(value) ? noOffset : undefined),
  jsonSchema: () => ({ type: "string", format: "date-time" }),
});
