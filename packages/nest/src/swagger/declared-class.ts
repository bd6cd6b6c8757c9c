import type { Type } from "@nestjs/common";
import { schemaOfClass } from "@proviso/core/adapter";
import { fieldsOf, isClass, lineageOf } from "../handler/classes.js";
import { declared, declaredOn, fromPlugin, KEY, type Options } from "./metadata.js";

// What Swagger's decorators and its compiler plugin say about a class.

/** The options of `@ApiSchema`, with the name of the class's component. */
export const schemaOptionsOf = (Class: Type): Options & { name: string } => ({
  name: Class.name,
  ...declaredOn<Options[]>(KEY.schema, Class)?.at(-1),
});

export const extraModelsOf = (target: object): unknown[] => declared(KEY.extraModels, target) ?? [];

/** The plugin names a TypeScript enum, where `@ApiProperty` lists its values. */
function withEnumListed({ enum: given, ...options }: Options): Options {
  if (typeof given !== "object" || !given) return options;
  // A numeric enum also maps its numbers to their names.
  const values = Object.values(given).filter(
    (one) => Array.isArray(given) || typeof Reflect.get(given, one) !== "number",
  );
  const listed = { type: typeof values[0], enum: values };
  return { ...options, ...(options.isArray ? { type: "array", items: listed } : listed) };
}

export function propertyNamesOf(Class: Type): string[] {
  const decorated = declared<string[]>(KEY.propertyNames, Class.prototype) ?? [];
  const planted = lineageOf(Class).flatMap((one) => Object.keys(fromPlugin(one) ?? {}));
  return [...new Set([...decorated.map((name) => name.slice(1)), ...planted])];
}

/** Whether a decorator or the plugin says anything about it. */
export const isKnownToSwagger = (Class: Type): boolean =>
  propertyNamesOf(Class).length > 0 || !!declaredOn(KEY.schema, Class);

/** A decorator outranks the plugin. */
export function propertyOptionsOf(Class: Type, name: string): Options {
  const planted = lineageOf(Class).map((one) => fromPlugin(one)?.[name]);
  return { ...withEnumListed(planted.find(Boolean) ?? {}), ...declared<Options>(KEY.property, Class.prototype, name) };
}

/** In @nestjs/swagger 11, `@ApiHideProperty` leaves no mark. It shows only in that the plugin passes the field over. */
export function isHidden(Class: Type, name: string): boolean {
  const lineage = lineageOf(Class);
  for (const { prototype } of lineage) {
    if (declaredOn(KEY.hidden, prototype, name)) return true;
    if (declaredOn(KEY.property, prototype, name)) return false;
  }
  const declaring = lineage.findLast((one) => fieldsOf(schemaOfClass(one)).includes(name));
  return !!declaring && !!fromPlugin(declaring) && !lineage.some((one) => fromPlugin(one)?.[name]);
}

/** What a class documents beside its `@field`s, such as the `id` of a response. */
export function otherPropertiesOf(Class: Type): [string, Options][] {
  const fields = fieldsOf(schemaOfClass(Class));
  return propertyNamesOf(Class)
    .filter((name) => !fields.includes(name) && !isHidden(Class, name))
    .map((name) => [name, propertyOptionsOf(Class, name)]);
}

/** The classes in the `type` of a property, a parameter or a response. It may be lazy, a list, or an object's fields. */
export function classesInType(type: unknown): Type[] {
  if (typeof type === "function" && type.name === "type") return classesInType(type());
  if (isClass(type)) return [type];
  if (typeof type !== "object" || !type) return [];
  return (Array.isArray(type) ? type : Object.values(type).map((field) => field?.type)).flatMap(classesInType);
}

/** The classes that Swagger goes on to from this one, other than through a `@field`. */
export function classesNamedBy(Class: Type): Type[] {
  const fields = fieldsOf(schemaOfClass(Class));
  const others = propertyNamesOf(Class).filter((name) => !fields.includes(name));
  return classesInType([...extraModelsOf(Class), ...others.map((name) => propertyOptionsOf(Class, name).type)]);
}
