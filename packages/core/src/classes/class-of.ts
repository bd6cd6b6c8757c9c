import { invalidDefinition } from "../errors.js";
import { type AnySchema, nodeOf, type Output, type ServicesOf } from "../model/schema.js";
import type { Shape } from "../schema/types.js";
import { type AnyClass, openDeclarations } from "./declarations.js";
import type { SchemaClass } from "./types.js";

/** It has no name, so that none is taken for the schema's id. */
const classBelow = (Parent: AnyClass | undefined): AnyClass => (Parent ? class extends Parent {} : class {});

/**
 * A class to extend, with the fields and constraints of an object schema. Its types stay exact.
 *
 * @throws DefinitionError if the schema has a transform, pipe or `lazy` around it
 * @example
 * const Profile = object({ name: string(notBlank()), age: integer() });
 * class ProfilePatch extends classOf(Profile.partial()) {}
 */
export function classOf<S extends AnySchema & { readonly shape: Shape }>(
  schema: S,
): SchemaClass<Output<S>, S["shape"], ServicesOf<S>>;
export function classOf(schema: AnySchema): unknown {
  const node = nodeOf(schema, "What classOf is given");
  if (!node.shape) invalidDefinition("classOf takes an object schema, with no transform, pipe or lazy around it");
  const Class = classBelow(node.Class);
  openDeclarations(Class.prototype, "classOf").base = schema;
  return Class;
}
