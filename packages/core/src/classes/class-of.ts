import { invalidDefinition } from "../errors.js";
import { type AnySchema, nodeOf, type Output, type ServicesOf } from "../model/schema.js";
import type { Shape } from "../schema/types.js";
import { type AnyClass, openDeclarations } from "./declarations.js";
import { classGivenBy } from "./instance-facts.js";
import type { SchemaClass } from "./types.js";

/** It has no name, so that none is taken for the schema's id. */
const classBelow = (Parent: AnyClass | undefined): AnyClass => (Parent ? class extends Parent {} : class {});

/**
 * A class to extend, with the fields and constraints of an object schema. Its types stay exact.
 *
 * @example class SignupPatch extends classOf(schemaOf(Signup).partial()) {}
 */
export function classOf<S extends AnySchema & { readonly shape: Shape }>(
  schema: S,
): SchemaClass<Output<S>, S["shape"], ServicesOf<S>>;
export function classOf(schema: AnySchema): unknown {
  const node = nodeOf(schema, "What classOf is given");
  if (!node.shape) invalidDefinition("classOf takes an object schema, with no transform, pipe or lazy around it");
  const Class = classBelow(classGivenBy(node));
  openDeclarations(Class.prototype, "classOf").base = schema;
  return Class;
}
