import { invalidDefinition } from "../errors.js";
import { type AnySchema, nodeOf, type Output } from "../model/schema.js";
import type { Advice } from "../schema/types.js";
import { declarationsAt, fieldNameOf, targetOf } from "./target.js";
import type { Accepted, FieldContext, TypeAt } from "./types.js";

/** `Accepted`, or what to write. */
type Admits<Declared, Out> = [Out] extends [Declared]
  ? Accepted
  : [Exclude<Out, null>] extends [Declared]
    ? Advice<"The schema admits null: add | null to the field's type, or write .optional()">
    : [Exclude<Out, undefined>] extends [Declared]
      ? Advice<"The schema admits absence: add ? to the field, or write .default(…)">
      : [NonNullable<Out>] extends [Declared]
        ? Advice<"The schema admits null and absence: add ? to the field and | null to its type">
        : { readonly "The field's type does not admit what its schema gives": Out };

interface FieldDecorator<Out> {
  <This, Declared>(value: unknown, context: FieldContext<This, Declared>): Admits<Declared, Out>;
  /** Under `experimentalDecorators`. */
  <This, Key extends string>(
    prototype: This,
    key: Key,
    descriptor?: PropertyDescriptor,
  ): Admits<TypeAt<This, Key>, Out>;
}

/**
 * Declares a field of a class, for `schemaOf`. In a subclass it replaces what the parents say about the field.
 *
 * @throws DefinitionError if a field has it twice
 * @example
 * ```ts
 * class Signup {@field(string(trim(), email())) email!: string}
 * ```
 */
export function field<S extends AnySchema>(schema: S): FieldDecorator<Output<S>>;
export function field(schema: AnySchema): unknown {
  nodeOf(schema, "What @field is given");
  return (...args: unknown[]) => {
    const target = targetOf("@field", args);
    const name = fieldNameOf("@field", target);
    const { fields } = declarationsAt(`@field on ${name}`, target);
    if (fields.has(name)) invalidDefinition(`${name} has @field twice: keep one, and add constraints with @rules`);
    fields.set(name, schema);
  };
}
