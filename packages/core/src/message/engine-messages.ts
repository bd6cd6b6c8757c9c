import { builtInOnly } from "./built-in-only.js";
import type { Messages } from "./bundle.js";
import { orShowSpelling } from "./miswritten.js";

/** English for the violations that belong to no constraint. Each built-in constraint carries its own. */
export const engineMessages: Messages = builtInOnly({
  "required.message": "is required",
  "required.null": "must not be null",
  "type.string": "must be text",
  "type.number": orShowSpelling("must be a number", "must be a valid number, such as 1234.56"),
  "type.integer": orShowSpelling("must be a whole number", "must be a whole number, such as 1234"),
  "type.safeInteger": "must be between {min} and {max}",
  "type.bigint": orShowSpelling("must be a whole number (a bigint)", "must be a whole number, such as 1234"),
  "type.boolean": "must be true or false",
  "type.date": "must be a date and time, such as 2030-01-31T09:00:00Z",
  "type.offset": "must include a time zone offset, such as Z or +01:00",
  "type.file": "must be a file",
  "type.object": "must be an object",
  "type.array": "must be a list",
  "type.set": "must be a set",
  "type.map": "must be a map",
  "type.enum": ({ allowed }, { format }) => `must be ${format(allowed, "or")}`,
  "type.tuple": "must be a list of length {length}",
  "type.json": "must be valid JSON text",
  "type.instance": "must be an instance of {name}",
  "type.other": "has the wrong type",
  "union.message": "does not match any of the allowed forms",
  "unknownKey.message": "is not allowed",
  "duplicateKey.message": "is given more than once",
  "transform.message": "is not valid",
  "limit.depth": "is nested more than {max} levels deep",
  "limit.values": "exceeds the limit of {max} values",
  "limit.violations": "has more than {max} errors; checking stopped",
});
