import {
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLInterfaceType,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isIntrospectionType,
  isObjectType,
  isScalarType,
} from "graphql";
import { type Mistakes, refuse } from "../definition-error.js";
import { type DirectiveReader, type Element, hasDirectives } from "./directive-reader.js";
import { onObject, onScalar, onValue } from "./placement.js";
import { distinct, type Groups, type Rule, type WrittenRule } from "./rule.js";

type Field = GraphQLField<unknown, unknown>;
type Owner = GraphQLObjectType | GraphQLInterfaceType;

/** An argument or an input field. */
export interface InputValue {
  readonly coordinate: string;
  readonly definition: GraphQLArgument | GraphQLInputField;
  /** Those of its scalar come first. */
  readonly rules: readonly Rule[];
  /** From `@validated` on an argument. */
  readonly groups?: Groups | undefined;
}

/** What an input type declares. */
export interface InputDeclaration {
  /** Those about the whole object. */
  readonly rules: readonly Rule[];
  readonly values: readonly InputValue[];
}

/** The rules about the whole object, and then those of each of its values. */
export const rulesIn = ({ rules, values }: InputDeclaration): Rule[] => [
  ...rules,
  ...values.flatMap((one) => one.rules),
];

/** What a field declares, together with the interfaces that have it. Its arguments stand as an input type's fields do. */
export interface FieldDeclaration extends InputDeclaration {
  readonly coordinate: string;
  readonly owner: Owner;
  readonly field: Field;
  readonly returnRules: readonly Rule[];
  /** From `@validated`. */
  readonly groups: Groups | undefined;
}

export type InputDeclarations = ReadonlyMap<GraphQLInputObjectType, InputDeclaration>;

/** All that a schema's directives say. */
export interface Declarations {
  /** Every input type. */
  readonly inputs: InputDeclarations;
  /** The fields of objects and interfaces that have an argument or a directive. */
  readonly fields: readonly FieldDeclaration[];
}

/** The parts of a schema where no resolver would ever enforce a directive. */
function* strayPlaces(schema: GraphQLSchema): Generator<[coordinate: string, element: Element]> {
  yield ["schema", schema];
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isInputObjectType(type) && !isScalarType(type)) yield [type.name, type];
    if (isEnumType(type)) for (const value of type.getValues()) yield [`${type.name}.${value.name}`, value];
  }
  for (const { name, args } of schema.getDirectives()) for (const arg of args) yield [`@${name}(${arg.name}:)`, arg];
}

/** The one reading of a schema's directives. A rule with a mistake is noted in `mistakes`, and left out. */
export function readDeclarations(schema: GraphQLSchema, reader: DirectiveReader, mistakes: Mistakes): Declarations {
  const placed = (rules: readonly WrittenRule[], place: (rule: WrittenRule) => Rule): Rule[] =>
    rules.flatMap((rule) => mistakes.attempt(rule.coordinate, () => place(rule)) ?? []);

  /** The rules of a part that cannot have `@validated`. */
  function rulesOf(element: Element, coordinate: string): WrittenRule[] {
    if (!hasDirectives(element)) return [];
    if (reader.groupsOf(element, coordinate, mistakes)) {
      mistakes.note(coordinate, "put @validated on a field or an argument");
    }
    return reader.rulesOf(element, coordinate, mistakes);
  }

  for (const [coordinate, element] of strayPlaces(schema)) {
    if (rulesOf(element, coordinate).length === 0) continue;
    mistakes.note(
      coordinate,
      "@constraint works on fields, their arguments, input types, input fields and scalars only",
    );
  }

  const types = Object.values(schema.getTypeMap()).filter((type) => !isIntrospectionType(type));
  const scalars = new Map<GraphQLNamedType, readonly Rule[]>();
  for (const type of types.filter(isScalarType)) {
    const rules = placed(rulesOf(type, type.name), (rule) => onScalar(rule, type));
    if (rules.length > 0) scalars.set(type, rules);
  }

  function valueRules({ type }: InputValue["definition"], own: readonly WrittenRule[]): readonly Rule[] {
    const inherited = (scalars.size > 0 && scalars.get(getNamedType(type))) || [];
    return own.length > 0 ? [...inherited, ...placed(own, (rule) => onValue(rule, type))] : inherited;
  }

  function readInput(type: GraphQLInputObjectType): InputDeclaration {
    const fields = Object.values(type.getFields());
    const place = (rule: WrittenRule) =>
      rule.appliesTo ? refuse("appliesTo has no meaning on an input type") : onObject(rule, fields, type.name);
    return {
      rules: placed(rulesOf(type, type.name), place),
      values: fields.map((definition) => {
        const coordinate = `${type.name}.${definition.name}`;
        return { coordinate, definition, rules: valueRules(definition, rulesOf(definition, coordinate)) };
      }),
    };
  }

  /** What the owners say of one part of a field. Rules add up, and the last owner's `@validated` wins. */
  function gather(owners: readonly Owner[], suffix: string, pick: (owner: Owner) => Element | undefined) {
    const rules: WrittenRule[] = [];
    let groups: Groups | undefined;
    for (const owner of owners) {
      const element = pick(owner);
      if (!element || !hasDirectives(element)) continue;
      const coordinate = owner.name + suffix;
      rules.push(...reader.rulesOf(element, coordinate, mistakes));
      const own = reader.groupsOf(element, coordinate, mistakes);
      if (own) groups = owner === owners.at(-1) ? own : [...new Set([...(groups ?? []), ...own])];
    }
    return { rules: distinct(rules), groups };
  }

  function readFields(owner: Owner): FieldDeclaration[] {
    const owners = [...owner.getInterfaces(), owner];
    return Object.values(owner.getFields()).flatMap((field) => {
      const { name, args, type } = field;
      const { rules, groups } = gather(owners, `.${name}`, (one) => one.getFields()[name]);
      if (args.length + rules.length === 0) return [];
      const values = args.map((definition): InputValue => {
        const suffix = `.${name}(${definition.name}:)`;
        const own = gather(owners, suffix, (one) =>
          one.getFields()[name]?.args.find((arg) => arg.name === definition.name),
        );
        return {
          coordinate: owner.name + suffix,
          definition,
          rules: valueRules(definition, own.rules),
          groups: own.groups,
        };
      });
      const onArguments = rules.filter(({ appliesTo }) => appliesTo === "ARGUMENTS");
      const onResult = rules.filter(({ appliesTo }) => appliesTo !== "ARGUMENTS");
      return {
        coordinate: `${owner.name}.${name}`,
        owner,
        field,
        groups,
        values,
        rules: placed(onArguments, (rule) => onObject(rule, args, "arguments")),
        returnRules: placed(onResult, (rule) => onValue(rule, type)),
      };
    });
  }

  return {
    inputs: new Map(types.filter(isInputObjectType).map((type) => [type, readInput(type)])),
    fields: types.flatMap((type) => (isObjectType(type) || isInterfaceType(type) ? readFields(type) : [])),
  };
}
