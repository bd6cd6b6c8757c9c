import type { PipeTransform } from "@nestjs/common";
import { type AnySchema, DefinitionError, type Output } from "@proviso/core";
import { toHttpError } from "@proviso/core/adapter";

/** Only carries the schema. A pipe sees one value and no request, so the module takes it off and does the checking. */
class SchemaPipe implements PipeTransform {
  /** Not `instanceof`, since the module may come from another copy of this package. */
  readonly "~proviso": AnySchema;

  constructor(schema: AnySchema) {
    this["~proviso"] = schema;
  }

  transform(): never {
    const mend = "Put validatePipe on a parameter, and import ProvisoModule.forRoot() in the application's module";
    throw toHttpError(new DefinitionError(mend));
  }
}

interface Carrier {
  readonly "~proviso"?: AnySchema;
  readonly "~standard"?: { readonly vendor: string };
}

/**
 * The schema in a `validatePipe`, or the schema itself. Nest and its types take a bare one for a pipe, since it has a
 * `transform`. One that only has Proviso's name, as `validator.bind` gives, is refused by the start-up check.
 */
export function schemaIn(pipeOrSchema: unknown): AnySchema | undefined {
  const carrier: Carrier = pipeOrSchema ?? {};
  return carrier["~standard"]?.vendor === "proviso" ? (carrier as AnySchema) : carrier["~proviso"];
}

/**
 * Gives a parameter a schema, which takes the place of its class. It stands before the parameter's other pipes. It
 * needs `ProvisoModule`, which does the checking.
 *
 * @throws DefinitionError if it is given a class: wrap that in `schemaOf`
 * @example
 * ```ts
 * import { Get, Param } from "@nestjs/common";
 * class Teams {@Get(":id") find(@Param("id", validatePipe(integer(min(1)))) id: number) {}}
 * ```
 */
export function validatePipe<S extends AnySchema>(schema: S): PipeTransform<unknown, Output<S>> {
  if (typeof schema !== "object" || !schema) {
    throw new DefinitionError("validatePipe takes a schema, such as integer() or schemaOf(Signup)");
  }
  return new SchemaPipe(schema);
}
