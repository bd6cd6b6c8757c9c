import { array, boolean, enumOf, number, object, string, unknown } from "@proviso/core";
import {
  type GraphQLNamedType,
  type GraphQLScalarType,
  type GraphQLType,
  getNamedType,
  getNullableType,
  isEnumType,
  isLeafType,
  isListType,
} from "graphql";
import { refuse } from "../definition-error.js";
import { fitted } from "./fit.js";
import { attach, fits, type Rule, type Untyped, untyped, type WrittenRule } from "./rule.js";

// Each function here decides what a rule checks in its place, or refuses a rule that can check nothing there.

/** The schema of a scalar or enum. For a custom scalar only the parsed value can tell which validator to use. */
export function leafSchema(type: GraphQLNamedType, rules: readonly WrittenRule[]): Untyped {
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

/** Places a rule on an object that has these fields. `what` names the object. */
export function onObject(rule: WrittenRule, fields: readonly { readonly name: string }[], what: string): Rule {
  if (rule.checks) refuse(`${Object.keys(rule.written)[0]} checks ${rule.checks}, not ${what}`);
  attach(untyped(object(Object.fromEntries(fields.map(({ name }) => [name, unknown()])))), [rule]);
  return { ...rule, target: "object" };
}

/** Places a rule on an argument, an input field or a return value. */
export function onValue(given: WrittenRule, type: GraphQLType): Rule {
  const rule = fitted(given, type);
  const { appliesTo, checks, written } = rule;
  const isList = isListType(getNullableType(type));
  if (appliesTo === "ARGUMENTS") refuse("appliesTo: ARGUMENTS belongs on a field of an object or interface");
  if (appliesTo && !isList) refuse(`appliesTo: ELEMENTS needs a list, not ${type}`);
  if (checks === "lists") {
    if (!isList) refuse(`${Object.keys(written)[0]} checks lists, not ${type}`);
    return { ...rule, target: appliesTo ? "innermostLists" : "list" };
  }
  // The rule as it was written decides: once fitted to an enum, `oneOf` takes any value.
  if (isList && !appliesTo && !checks && fits(given, array(unknown()))) return { ...rule, target: "list" };
  const named = getNamedType(type);
  if (isLeafType(named)) attach(leafSchema(named, [rule]), [rule]);
  else onObject(rule, "getFields" in named ? Object.values(named.getFields()) : [], named.name);
  return { ...rule, target: "element" };
}

/** Places a rule on the declaration of a scalar. */
export function onScalar(rule: WrittenRule, type: GraphQLScalarType): Rule {
  if (rule.appliesTo) refuse("appliesTo has no meaning on a scalar");
  return { ...onValue(rule, type), target: "scalar" };
}
