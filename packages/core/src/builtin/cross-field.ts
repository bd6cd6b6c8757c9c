import type { ValidatorContext } from "../model/context.js";

/** Reports the constraint's own message at each of the fields instead of at the object. */
export function refuseFields(context: ValidatorContext, fields: readonly string[]): false {
  context.disableDefaultViolation();
  for (const field of fields) context.addViolation({ path: [field] });
  return false;
}

export const checkDistinct = (fields: readonly string[]): string | undefined =>
  fields.length > 1 && new Set(fields).size === fields.length ? undefined : "name at least two fields, each only once";
