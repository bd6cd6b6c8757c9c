import {
  GraphQLDirective,
  type GraphQLFieldConfig,
  type GraphQLFieldConfigMap,
  GraphQLInputObjectType,
  GraphQLInterfaceType,
  GraphQLList,
  type GraphQLNamedType,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLScalarType,
  GraphQLSchema,
  type GraphQLType,
  GraphQLUnionType,
  isInputObjectType,
  isInterfaceType,
  isIntrospectionType,
  isListType,
  isNonNullType,
  isObjectType,
  isScalarType,
  isSpecifiedDirective,
  isUnionType,
} from "graphql";
import type { Element } from "./read/directive-reader.js";

/** What to change in the part of a schema at a coordinate. */
export type Change = Pick<GraphQLFieldConfig<unknown, unknown>, "description" | "extensions" | "resolve" | "subscribe">;

/** Libraries hang their own properties on types and fields, such as `resolveReference` or `complexity`. */
function keepExtras(original: object, copy: object | undefined): void {
  for (const [key, value] of Object.entries(original))
    if (copy && !(key in copy)) Object.assign(copy, { [key]: value });
}

/** What to leave out of a copy. */
interface Omissions {
  /** Of directives, which start with `@`, and of types. A type stays if the rest of the schema uses it. */
  readonly names: ReadonlySet<string>;
  /** A part's configuration without the uses of those directives, or the same object if it has none. */
  readonly strip: <Config extends Element>(config: Config) => Config;
}

const NOTHING: Omissions = { names: new Set(), strip: (config) => config };

/** A copy of a schema that shares only its scalars and enums, so that neither can affect the other's resolvers. */
export function copySchema(
  schema: GraphQLSchema,
  changes: ReadonlyMap<string, Change>,
  { names: omitted, strip }: Omissions = NOTHING,
): GraphQLSchema {
  const copies = new Map<GraphQLType, GraphQLNamedType>();

  // A copy is of the same class as its original, which the casts say.
  function relink<T extends GraphQLType>(type: T): T {
    if (isListType(type)) return new GraphQLList(relink(type.ofType)) as T;
    if (isNonNullType(type)) return new GraphQLNonNull(relink(type.ofType)) as T;
    return (copies.get(type) ?? type) as T;
  }

  const members = <T extends Element & { type: GraphQLType }>(
    all: Record<string, T>,
    coordinateOf: (name: string) => string,
  ) =>
    Object.fromEntries(
      Object.entries(all).map(([name, one]): [string, T] => [
        name,
        strip({ ...one, type: relink(one.type), ...changes.get(coordinateOf(name)) }),
      ]),
    );

  function composite<
    C extends Element & {
      name: string;
      interfaces: readonly GraphQLInterfaceType[];
      fields: GraphQLFieldConfigMap<unknown, unknown>;
    },
  >(config: C) {
    const fields = () => {
      const all = members(config.fields, (name) => `${config.name}.${name}`);
      for (const [name, field] of Object.entries(all)) {
        field.args = members(field.args ?? {}, (arg) => `${config.name}.${name}(${arg}:)`);
      }
      return all;
    };
    return { ...strip(config), interfaces: () => config.interfaces.map(relink), fields };
  }

  function copyType(type: GraphQLNamedType): GraphQLNamedType {
    if (isIntrospectionType(type)) return type;
    if (isObjectType(type)) return new GraphQLObjectType(composite(type.toConfig()));
    if (isInterfaceType(type)) return new GraphQLInterfaceType(composite(type.toConfig()));
    if (isUnionType(type))
      return new GraphQLUnionType({ ...type.toConfig(), types: () => type.getTypes().map(relink) });
    if (isScalarType(type)) return strip(type) === type ? type : new GraphQLScalarType(strip(type.toConfig()));
    if (!isInputObjectType(type)) return type;
    const config = strip(type.toConfig());
    const fields = () => members(config.fields, (name) => `${type.name}.${name}`);
    return new GraphQLInputObjectType({ ...config, ...changes.get(type.name), fields });
  }

  function copyDirective(directive: GraphQLDirective): GraphQLDirective {
    if (isSpecifiedDirective(directive)) return directive;
    const config = directive.toConfig();
    return new GraphQLDirective({ ...config, args: members(config.args, (name) => `@${config.name}(${name}:)`) });
  }

  const config = schema.toConfig();
  for (const type of config.types) copies.set(type, copyType(type));
  for (const type of config.types) {
    const copy = relink(type);
    keepExtras(type, copy);
    if (!("getFields" in type && "getFields" in copy)) continue;
    for (const [name, field] of Object.entries(type.getFields())) keepExtras(field, copy.getFields()[name]);
  }
  return new GraphQLSchema({
    ...config,
    query: config.query && relink(config.query),
    mutation: config.mutation && relink(config.mutation),
    subscription: config.subscription && relink(config.subscription),
    types: config.types.filter(({ name }) => !omitted.has(name)).map(relink),
    directives: config.directives.filter(({ name }) => !omitted.has(`@${name}`)).map(copyDirective),
  });
}
