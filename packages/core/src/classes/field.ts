import { invalidDefinition } from "../errors.js";
import { type AnySchema, nodeOf, type Output } from "../model/schema.js";
import { declarationsAt, fieldNameOf, targetOf } from "./target.js";
import type { FieldContext, TypeAt } from "./types.js";

type Admits<Declared, Out> = [Out] extends [Declared]
  ? unknown
  : { readonly "The field's type does not admit what its schema gives": Out };

interface FieldDecorator<Out> {
  <This, Declared>(value: unknown, context: FieldContext<This, Declared> & Admits<Declared, Out>): void;
  /** Under `experimentalDecorators`. */
  <This, Key extends string>(
    prototype: This,
    key: Key & Admits<TypeAt<This, Key>, Out>,
    descriptor?: PropertyDescriptor,
  ): void;
}

/**
 * Declares a field of a class. In a subclass it replaces what the parents say about the field.
 *
 * @example class Signup { @field(string(trim(), email())) email!: string; }
 */
export function field<S extends AnySchema>(schema: S): FieldDecorator<Output<S>> {
  nodeOf(schema, "What @field is given");
  return (...args: unknown[]) => {
    const target = targetOf("@field", args);
    const name = fieldNameOf("@field", target);
    const { fields } = declarationsAt(`@field on ${name}`, target);
    if (fields.has(name)) invalidDefinition(`${name} has @field twice: keep one, and add constraints with @rules`);
    fields.set(name, schema);
  };
}
