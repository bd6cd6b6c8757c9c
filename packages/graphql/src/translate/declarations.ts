import {
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLInterfaceType,
  type GraphQLObjectType,
  type GraphQLSchema,
  isEnumType,
  isInputObjectType,
} from "graphql";
import { refuse } from "../definition-error.js";
import { type DirectiveReader, distinct, type Element, type Groups, type Rule } from "./directive-reader.js";

/** An argument or an input field, with its rules. */
export interface Slot {
  readonly coordinate: string;
  readonly definition: GraphQLArgument | GraphQLInputField;
  readonly rules: readonly Rule[];
  /** From `@validated` on an argument. */
  readonly groups?: Groups | undefined;
}

/** What an input type declares. */
export interface InputDeclaration {
  readonly rules: readonly Rule[];
  readonly slots: readonly Slot[];
}

/** What a field declares, together with the interfaces that have it. */
export interface FieldDeclaration extends InputDeclaration {
  readonly coordinate: string;
  readonly field: GraphQLField<unknown, unknown>;
  readonly returnRules: readonly Rule[];
  readonly groups: Groups | undefined;
}

export type InputDeclarations = ReadonlyMap<GraphQLInputObjectType, InputDeclaration>;

export function readInputs(schema: GraphQLSchema, reader: DirectiveReader): InputDeclarations {
  const rulesOf = (element: Element, coordinate: string) => {
    if (reader.groupsOf(element, coordinate)) refuse(`${coordinate}: put @validated on a field or an argument`);
    return reader.rulesOf(element, coordinate);
  };
  const read = (type: GraphQLInputObjectType): InputDeclaration => ({
    rules: rulesOf(type, type.name),
    slots: Object.values(type.getFields()).map((definition) => {
      const coordinate = `${type.name}.${definition.name}`;
      return { coordinate, definition, rules: rulesOf(definition, coordinate) };
    }),
  });
  const types = Object.values(schema.getTypeMap()).filter(isInputObjectType);
  return new Map(types.map((type) => [type, read(type)]));
}

export function readField(
  type: GraphQLObjectType | GraphQLInterfaceType,
  field: GraphQLField<unknown, unknown>,
  reader: DirectiveReader,
): FieldDeclaration {
  /** Rules add up, the interfaces' first. The type's own `@validated` wins. */
  const gather = (suffix: string, pick: (field: GraphQLField<unknown, unknown>) => Element | undefined) => {
    const found = [...type.getInterfaces(), type].flatMap((owner) => {
      const own = owner.getFields()[field.name];
      const element = own && pick(own);
      const coordinate = `${owner.name}.${field.name}${suffix}`;
      return element
        ? { rules: reader.rulesOf(element, coordinate), groups: reader.groupsOf(element, coordinate) }
        : [];
    });
    const inherited = [...new Set(found.flatMap(({ groups }) => groups ?? []))];
    return {
      coordinate: `${type.name}.${field.name}${suffix}`,
      rules: distinct(found.flatMap(({ rules }) => rules)),
      groups: found.at(-1)?.groups ?? (inherited.length > 0 ? inherited : undefined),
    };
  };
  const { coordinate, rules, groups } = gather("", (own) => own);
  return {
    coordinate,
    field,
    groups,
    rules: rules.filter(({ appliesTo }) => appliesTo === "ARGUMENTS"),
    returnRules: rules.filter(({ appliesTo }) => appliesTo !== "ARGUMENTS"),
    slots: field.args.map((definition) => ({
      definition,
      ...gather(`(${definition.name}:)`, (own) => own.args.find(({ name }) => name === definition.name)),
    })),
  };
}

/** Refuses a rule where no resolver would ever enforce it. */
export function assertNoStrayRules(schema: GraphQLSchema, reader: DirectiveReader): void {
  const types = Object.values(schema.getTypeMap());
  const places: [string, Element][] = [
    ["schema", schema],
    ...types.flatMap((type): [string, Element][] => (isInputObjectType(type) ? [] : [[type.name, type]])),
    ...types
      .filter(isEnumType)
      .flatMap((type) => type.getValues().map((value): [string, Element] => [`${type.name}.${value.name}`, value])),
    ...schema
      .getDirectives()
      .flatMap(({ name, args }) => args.map((arg): [string, Element] => [`@${name}(${arg.name}:)`, arg])),
  ];
  for (const [coordinate, element] of places) {
    if (reader.rulesOf(element, coordinate).length > 0) {
      refuse(`${coordinate}: @constraint works on fields, their arguments, input types and input fields only`);
    }
    if (reader.groupsOf(element, coordinate)) refuse(`${coordinate}: put @validated on a field or an argument`);
  }
}
