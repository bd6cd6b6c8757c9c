import { defineConstraint } from "../constraint/define.js";
import { fieldName } from "../schema/string.js";
import { read } from "../value/property.js";
import { checkDistinct, refuseFields } from "./cross-field.js";
import { hasRepeat } from "./repeats.js";

function areEqual(a: unknown, b: unknown): boolean {
  if (a === b || typeof a !== "object" || typeof b !== "object") return a === b;
  return hasRepeat([a, b]);
}

/**
 * The field `match` equals `field`, or both are missing. It is reported at `match`.
 *
 * @example object({ password: string(), confirm: string() }, fieldsMatch({ field: "password", match: "confirm" }));
 */
export const fieldsMatch = defineConstraint({
  name: "fieldsMatch",
  messages: { "fieldsMatch.message": "must match {field}" },
  attributes: { field: fieldName(), match: fieldName() },
  checkAttributes: ({ field, match }) => checkDistinct([field, match]),
  validatedBy: {
    object:
      ({ field, match }) =>
      (value: object, context) =>
        areEqual(read(value, field) ?? null, read(value, match) ?? null) || refuseFields(context, [match]),
  },
});
