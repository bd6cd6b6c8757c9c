import { validatorThrew } from "../errors.js";
import { pathOf } from "../model/container.js";
import { engineRule } from "../model/rule.js";
import { kindOf } from "../value/kind.js";
import { isDate, LOCAL_TIME_PATTERN, parseDateTime, parseLocalDateTime } from "../value/rfc3339.js";
import { parseInstant } from "../value/time-zone.js";
import { schemaKind } from "./kind.js";
import { type Scalar, scalar } from "./scalar.js";

const INSTANT = { type: "string", format: "date-time" };

const withTime = (text: string) => (isDate(text) ? `${text}T00:00` : text);

const isReadable = (text: string) =>
  [parseDateTime, parseLocalDateTime].some((parse) => !Number.isNaN(parse(withTime(text))));

const dateInputKind = schemaKind({
  type: "date",
  valueKind: "date",
  // So that a union knows that text may be meant for it. Reading the text takes the run's time zone.
  convert: (value) => value,
  hasType: (value) => (typeof value === "string" ? isReadable(value) : kindOf(value) === "date"),
  // The message of `isoDate`, which asks for no offset.
  typeRule: {
    ...engineRule("type", "date", { expected: "date" }),
    template: "{isoDate.message}",
    messages: { "isoDate.message": "must be a valid date, such as 2030-01-31" },
  },
  walkInside: () => (value, run, parent, key) => {
    if (typeof value !== "string") return value;
    try {
      return new Date(parseInstant(withTime(value), run.options.timeZone ?? run.settings.timeZone));
    } catch (error) {
      return validatorThrew("dateInput", pathOf(parent, key), error);
    }
  },
  jsonSchema: (_, __, side) =>
    side === "output"
      ? INSTANT
      : {
          type: "string",
          anyOf: [
            { format: "date" },
            { format: "date-time" },
            { pattern: `^\\d{4}-\\d\\d-\\d\\dT${LOCAL_TIME_PATTERN.slice(1)}` },
          ],
        },
  describe: () => ({ encoding: "dateInput" }),
});

/**
 * A `Date`, from what `date()` takes or from what HTML's `date` and `datetime-local` inputs send. Those are read in the
 * call's `timeZone`, and a day is its first instant there.
 *
 * @example object({ born: dateInput(past()) })
 */
export const dateInput: Scalar<Date, Date | string> = scalar(dateInputKind);
