import type { JsonSchema } from "@proviso/core";

/** One schema that holds if all of these do. */
export const allOf = (schemas: readonly JsonSchema[]): JsonSchema =>
  schemas.length > 1 ? { allOf: schemas } : (schemas[0] ?? {});
