import type { AnySchema } from "@proviso/core";
import type { Context } from "./context.js";
import { validator } from "./validator.js";

/**
 * For a write that lost a race: the value passed its look-up, and then the database's unique index refused it. The
 * look-up now fails too, so a second check throws the violation that a later request would get.
 */
export async function checkAgain(schema: AnySchema, value: unknown, context: Context): Promise<never> {
  await validator.assertValidAsync(schema, value, { services: context, locale: context.locale });
  throw new Error("The database refused a value that passes every rule");
}
