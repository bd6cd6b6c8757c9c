import type { Method } from "./nest-metadata.js";

// The types of a code-first schema, read from the register that @nestjs/graphql keeps on the global object. It is filled
// when the schema is built.

interface Typed {
  readonly typeFn: () => unknown;
}

interface Field extends Typed {
  readonly name: string;
  readonly methodArgs?: readonly (Typed & { target: unknown; methodName: string; index: number })[];
}

interface Fields {
  readonly properties?: readonly Field[];
}

interface Register {
  getQueriesMetadata(): Field[];
  getMutationsMetadata(): Field[];
  getSubscriptionsMetadata(): Field[];
  getObjectTypesMetadata(): Fields[];
  getInputTypeMetadataByTarget(Class: unknown): Fields | undefined;
  getArgumentsMetadataByTarget(Class: unknown): Fields | undefined;
}

const register = (): Register | undefined => Reflect.get(globalThis, "GqlTypeMetadataStorage");

/** A class and its parents. */
export const lineageOf = (type: unknown): { readonly name: string }[] =>
  typeof type === "function" && type.prototype ? [type, ...lineageOf(Object.getPrototypeOf(type))] : [];

/** The type that a resolver's parameter has in the schema, without its lists. Undefined if the schema came first. */
export function graphqlTypeOf({ Class, name }: Method, index: number): unknown {
  const types = register();
  if (!types) return undefined;
  const lineage: unknown[] = lineageOf(Class);
  return [types.getQueriesMetadata(), types.getMutationsMetadata(), types.getSubscriptionsMetadata()]
    .concat(types.getObjectTypesMetadata().map(({ properties = [] }) => [...properties]))
    .flatMap((fields) => fields.flatMap(({ methodArgs = [] }) => methodArgs))
    .find((one) => one.methodName === name && one.index === index && lineage.includes(one.target))
    ?.typeFn();
}

/** The types of the fields of an `@InputType()` or `@ArgsType()`. */
export function graphqlFieldTypes(type: unknown): unknown[] {
  const types = register();
  return lineageOf(type)
    .flatMap((Class) => [types?.getInputTypeMetadataByTarget(Class), types?.getArgumentsMetadataByTarget(Class)])
    .flatMap((fields) => fields?.properties ?? [])
    .map(({ typeFn }) => typeFn());
}
