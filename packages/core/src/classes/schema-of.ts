import { DefinitionError, invalidDefinition } from "../errors.js";
import { type AnyConstraint, usesOf } from "../model/constraint.js";
import { codeOf } from "../model/node.js";
import type { AnySchema } from "../model/schema.js";
import { type ObjectSchema, object } from "../schema/object.js";
import { derive, type Schema } from "../schema/schema.js";
import type { Shape, Simplify } from "../schema/types.js";
import { dataPrototypes } from "../value/data-class.js";
import { fact } from "../value/fact.js";
import {
  type AnyClass,
  type Declarations,
  declarationsFor,
  decoratedTooLate,
  metadataOf,
  seal,
} from "./declarations.js";
import { memberOf } from "./instance-facts.js";
import { instanceWalks } from "./instance-kind.js";
import type { ClassSchema, SchemaClass, ShapeOf } from "./types.js";

/** `.with`, whose types were checked where `@rules` was written. Its complaint gets the place that it is about. */
function withRules<S extends AnySchema>(schema: S, constraints: readonly AnyConstraint[], place: string): S {
  try {
    return (schema as unknown as { with(...constraints: unknown[]): S }).with(...constraints);
  } catch (error) {
    throw error instanceof DefinitionError ? new DefinitionError(`@rules on ${place}: ${error.message}`) : error;
  }
}

/** The object schema that the declarations amount to. */
function declaredSchema(name: string, all: readonly Declarations[]): AnySchema {
  const base = all[0]?.base as ObjectSchema<Shape> | undefined;
  if (base && all.length === 1) return base;
  const shape = new Map<string, AnySchema>(Object.entries(base?.shape ?? {}));
  for (const [level, { fields, fieldRules }] of all.entries()) {
    const inherited = usesOf(all.slice(0, level).flatMap(({ classRules }) => classRules));
    const replacements = new Map([...fields].map(([key, schema]) => [key, schema["~def"]]));
    for (const use of inherited) codeOf(use)?.assertHoldsWith(replacements);
    for (const [key, schema] of fields) shape.set(key, schema);
    for (const [key, constraints] of fieldRules) {
      const schema =
        shape.get(key) ??
        invalidDefinition(`${name}.${key} has @rules, but no @field here or in a parent. An annotation needs one too`);
      shape.set(key, withRules(schema, constraints, `${name}.${key}`));
    }
  }
  if (!base && shape.size === 0) invalidDefinition(`${name} has @rules, but no @field`);
  const classRules = all.flatMap((declarations) => declarations.classRules);
  return withRules((base ?? object({})).extend(Object.fromEntries(shape)), classRules, name);
}

/** A name that `.meta()` takes as an id, and GraphQL as a type's name. */
const USABLE_ID = /^[a-z]\w*$/i;

function build(Class: AnyClass, all: readonly Declarations[]): AnySchema {
  const name = typeof Class.name === "string" ? Class.name : "";
  const declared = declaredSchema(name || "A class", all);
  const declaredBy = [...(declared["~def"].declaredBy ?? []), Class];
  const schema: Schema = derive(declared, { ...instanceWalks(Class), declaredBy });
  return !schema["~def"].meta?.id && USABLE_ID.test(name) ? schema.meta({ id: name }) : schema;
}

const known = fact<{ readonly schema: AnySchema; readonly metadata: object | undefined }>("classSchema");

/** `schemaOf` for a class that has a `@field`, its own or a parent's, or that comes from `classOf`. Else undefined. */
export function schemaOfClass(value: unknown): AnySchema | undefined {
  if (typeof value !== "function" || !value.prototype) return undefined;
  const Class = value as AnyClass;
  const metadata = metadataOf(Class);
  const before = known.get(Class);
  // What standard decorators declare reaches the class only after the last of them has run.
  if (before) return before.metadata === metadata ? before.schema : decoratedTooLate(`A decorator of ${Class.name}`);
  const all = declarationsFor(Class);
  if (all.length === 0) return undefined;
  const schema = build(Class, all);
  seal(Class);
  const withGetter = schema["~def"].keys.filter((key) => memberOf(Class.prototype, key)?.get);
  dataPrototypes.set(Class.prototype, withGetter);
  known.set(Class, { schema, metadata });
  return schema;
}

/**
 * The object schema that a class declares, the same one each time. Its output is an instance of the class.
 * If its constraints need services, name them: `schemaOf<Signup, Services>(Signup)`.
 *
 * @throws DefinitionError if the class has no `@field`
 * @example
 * ```ts
 * class Signup {@field(string(email())) email!: string}
 * assertValid(schemaOf(Signup), { email: "ada@example.com" }) instanceof Signup; // => true
 * ```
 */
export function schemaOf<Instance, S extends Shape, Services>(
  Class: (new () => Instance) & Pick<SchemaClass<unknown, S, Services>, "~declared">,
): ClassSchema<Instance, Simplify<S & ShapeOf<Omit<Instance, keyof S>>>, Services>;
export function schemaOf<Instance, Services = unknown>(
  Class: new () => Instance,
): ClassSchema<Instance, ShapeOf<Instance>, Services>;
export function schemaOf(Class: unknown): unknown {
  if (typeof Class !== "function") {
    // In CommonJS a class that is read too early is undefined. The cause tells a start-up check to wait, as for `lazy`.
    const early = Class === undefined ? { cause: new ReferenceError() } : undefined;
    invalidDefinition("schemaOf takes a class. For one that is declared later, write lazy(() => schemaOf(…))", early);
  }
  return (
    schemaOfClass(Class) ??
    invalidDefinition(
      `${Class.name || "The class"} has no @field: give it one. If this is inside the class itself, write lazy(() => schemaOf(…))`,
    )
  );
}
