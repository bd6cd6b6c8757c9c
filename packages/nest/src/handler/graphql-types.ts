import { lineageOf } from "./classes.js";
import type { Method } from "./nest-metadata.js";

// The types of a code-first schema, read from the register that @nestjs/graphql keeps on the global object. It is filled
// when the schema is built.

interface Typed {
  readonly typeFn: () => unknown;
}

interface Field extends Typed {
  /** Its name in the schema, which `@Field({ name })` can set. */
  readonly schemaName: string;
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

/** The fields of an `@InputType()` or `@ArgsType()`. */
function fieldsOf(type: unknown): Field[] {
  const types = register();
  return lineageOf(type)
    .flatMap((Class) => [types?.getInputTypeMetadataByTarget(Class), types?.getArgumentsMetadataByTarget(Class)])
    .flatMap((fields) => fields?.properties ?? []);
}

export const graphqlFieldTypes = (type: unknown): unknown[] => fieldsOf(type).map(({ typeFn }) => typeFn());

export const graphqlFieldNames = (type: unknown): string[] => fieldsOf(type).map(({ schemaName }) => schemaName);
