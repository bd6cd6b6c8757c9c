import type { PipeTransform } from "@nestjs/common";
import { type AnySchema, DefinitionError, type Output } from "@proviso/core";
import { toHttpError } from "@proviso/core/adapter";

/** Only carries the schema. A pipe sees one value and no request, so the module takes it off and does the checking. */
export class SchemaPipe implements PipeTransform {
  constructor(readonly schema: AnySchema) {}

  transform(): never {
    const mend = "Put validatePipe on a parameter, and import ProvisoModule.forRoot() in the application's module";
    throw toHttpError(new DefinitionError(mend));
  }
}

/**
 * Gives a parameter a schema, which takes the place of its class. It stands before the parameter's other pipes.
 *
 * @example find(@Param("id", validatePipe(integer(min(1)))) id: number) {}
 */
export function validatePipe<S extends AnySchema>(schema: S): PipeTransform<unknown, Output<S>> {
  if (typeof schema !== "object" || !schema) {
    throw new DefinitionError("validatePipe takes a schema, such as integer() or schemaOf(Signup)");
  }
  return new SchemaPipe(schema);
}
