import { array, boolean, DefinitionError, enumOf, number, object, type Schema, string, unknown } from "@proviso/core";
import {
  type GraphQLNamedType,
  type GraphQLType,
  getNamedType,
  getNullableType,
  isEnumType,
  isListType,
  isNonNullType,
  isScalarType,
} from "graphql";
import { at, refuse } from "../definition-error.js";
import type { Rule } from "./directive-reader.js";
import { fitted } from "./fit.js";

/** A schema made at run time, of which the type checker knows nothing. */
export type Untyped = Schema<unknown, unknown, unknown>;

export const untyped = (schema: object): Untyped => schema as Untyped;

/** Core checks that each constraint fits as it is attached. */
export const attach = (schema: Untyped, rules: readonly Rule[]): Untyped =>
  rules.reduce((result, rule) => at(rule.coordinate, () => result.with(rule.constraint as never)), schema);

/** An object whose fields pass unchecked, for rules that look at them. */
const openObject = (names: readonly string[]): Untyped =>
  untyped(object(Object.fromEntries(names.map((name) => [name, unknown()]))));

function acceptsLists({ checks, constraint }: Rule): boolean {
  if (checks) return checks === "lists";
  try {
    array(unknown(), constraint as never);
    return true;
  } catch (error) {
    if (error instanceof DefinitionError) return false;
    throw error;
  }
}

/** The schema of a scalar or enum. For a custom scalar only the parsed value can tell which validator to use. */
function leafSchema(type: GraphQLNamedType, rules: readonly Rule[]): Untyped {
  if (isEnumType(type)) {
    const values = type.getValues().map(({ value }) => value);
    const isUniform = values.every((value) => typeof value === "string") || values.every(Number.isFinite);
    return untyped(isUniform && values.length > 0 ? enumOf(values) : unknown());
  }
  if (type.name === "Int" || type.name === "Float") return untyped(number());
  if (type.name === "Boolean") return untyped(boolean());
  const isText = type.name === "String" || type.name === "ID" || rules.some(({ checks }) => checks === "strings");
  return isText ? untyped(string()) : unknown();
}

/** Refuses a rule that cannot check an object of this type. */
export function assertFitsObject(names: readonly string[], rules: readonly Rule[], what: string): void {
  for (const { checks, coordinate, written } of rules) {
    if (checks) at(coordinate, () => refuse(`${Object.keys(written)[0]} checks ${checks}, not ${what}`));
  }
  attach(openObject(names), rules);
}

interface ValueOptions {
  /** The schema of a named type that is not a scalar or enum. `whole` says that a rule looks at its fields. */
  readonly objectSchema: (type: GraphQLNamedType, whole: boolean) => Untyped | undefined;
  /** A rule further out looks at this value, so none of it may be left out of the output. */
  readonly whole?: boolean;
  /** Admits null everywhere, where it is GraphQL's own job to refuse it. */
  readonly admitsNull?: boolean;
  /** Leaves out the rules on lists themselves. */
  readonly elementsOnly?: boolean;
}

/** The schema of a value of a GraphQL type under its rules, or undefined if nothing in it has to be checked. */
export function valueSchema(type: GraphQLType, given: readonly Rule[], options: ValueOptions): Untyped | undefined {
  const rules = given.map((rule) => fitted(rule, type));
  const named = getNamedType(type);
  const isList = isListType(getNullableType(type));
  for (const { appliesTo, checks, coordinate, written } of rules) {
    at(coordinate, () => {
      if (appliesTo === "ARGUMENTS") refuse("appliesTo: ARGUMENTS belongs on a field of an object or interface");
      if (appliesTo && !isList) refuse(`appliesTo: ELEMENTS needs a list, not ${type}`);
      if (checks === "lists" && !isList) refuse(`${Object.keys(written)[0]} checks lists, not ${type}`);
    });
  }
  const outer = isList ? rules.filter((rule) => !rule.appliesTo && acceptsLists(rule)) : [];
  const innermost = rules.filter((rule) => rule.appliesTo && rule.checks === "lists");
  const elements = rules.filter((rule) => !outer.includes(rule) && !innermost.includes(rule));
  // A rule on an object that reads none of its fields may still count them.
  const whole = !!options.whole || elements.length > 0 || rules.some(({ shallow }) => !shallow);

  function elementSchema(): Untyped | undefined {
    if (isScalarType(named) || isEnumType(named)) {
      return elements.length > 0 ? attach(leafSchema(named, elements), elements) : undefined;
    }
    assertFitsObject("getFields" in named ? Object.keys(named.getFields()) : [], elements, named.name);
    const schema = options.objectSchema(named, whole);
    return elements.length > 0 ? attach(schema ?? unknown(), elements) : schema;
  }

  function build(current: GraphQLType): Untyped | undefined {
    const bare = getNullableType(current);
    let schema: Untyped | undefined;
    if (isListType(bare)) {
      const item = build(bare.ofType);
      const here = [...(current === type ? outer : []), ...(isListType(getNullableType(bare.ofType)) ? [] : innermost)];
      const own = options.elementsOnly ? [] : here;
      // Without rules for its items a list is not walked.
      if (item || own.length > 0) schema = attach(item ? untyped(array(item)) : unknown(), own);
    } else schema = elementSchema();
    return isNonNullType(current) && !options.admitsNull ? schema : schema?.optional().nullable();
  }

  return build(type);
}
