import { type AnyConstraint, type ConstraintOptions, defineConstraint, oneOf } from "@proviso/core";
import {
  type GraphQLEnumType,
  type GraphQLScalarType,
  type GraphQLType,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isScalarType,
  isSpecifiedScalarType,
} from "graphql";
import { refuse } from "../definition-error.js";
import { isRounded, leavesOf } from "./exact-numbers.js";
import type { WrittenRule } from "./rule.js";

const isComparable = (value: unknown): value is string | number | bigint | boolean =>
  ["string", "number", "bigint", "boolean"].includes(typeof value);

function oneOfScalar(values: readonly unknown[], type: GraphQLScalarType, options: ConstraintOptions): AnyConstraint {
  const parse = (value: unknown) => {
    let parsed: unknown;
    try {
      // A client sends a large integer as text, except to a `Float`.
      const asSent = type.name === "Float" ? Number : String;
      parsed = type.parseValue(typeof value === "bigint" ? asSent(value) : value);
    } catch {
      // Refused below, as when the scalar returns undefined.
    }
    if (isComparable(parsed)) return parsed;
    if (parsed !== undefined) refuse(`oneOf cannot compare the objects that ${type} parses its values into`);
    return refuse(
      `oneOf lists ${typeof value === "string" ? JSON.stringify(value) : value}, which is not of type ${type}`,
    );
  };
  return oneOf(values.map(parse), options);
}

/** It compares internal values, and its message and attributes have the names, which are all that clients know. */
function oneOfEnum(values: readonly unknown[], type: GraphQLEnumType, options: ConstraintOptions): AnyConstraint {
  const known = type.getValues().map(({ name }) => name);
  const internal = (name: unknown) =>
    (type.getValue(`${name}`) ?? refuse(`oneOf lists ${name}, which is not in ${type}: use ${known.join(", ")}`)).value;
  const allowed = new Set(values.map(internal));
  const { name, messages = {}, attributes } = oneOf.definition;
  const validatedBy = { any: () => (value: unknown) => allowed.has(value) };
  // The definition's types are erased; its attributes are those of `oneOf`.
  const factory = defineConstraint({ name, messages, attributes, validatedBy } as never) as unknown as typeof oneOf;
  return factory(values.map(String), options);
}

/** What a custom scalar or a resolver's object holds cannot be known here. */
function assertItemsHave(path: string, type: GraphQLType): void {
  const list = getNullableType(type);
  if (!isListType(list)) return;
  let holder: GraphQLType = list.ofType;
  for (const [depth, key] of path.split(".").entries()) {
    const item: GraphQLType = getNullableType(holder);
    if (isListType(item) || isEnumType(item) || (isScalarType(item) && isSpecifiedScalarType(item))) {
      const mend = depth === 0 ? 'leave out "by"' : "shorten the path";
      refuse(`uniqueElements names the field ${path}, but ${item} has no fields: ${mend}`);
    }
    if (!isInputObjectType(item)) return;
    const fields = item.getFields();
    holder =
      fields[key]?.type ??
      refuse(`uniqueElements names the field ${path}: use one of ${Object.keys(fields).join(", ")}`);
  }
}

function parsesBigInts(type: GraphQLScalarType): boolean {
  try {
    return typeof type.parseValue(`${2n ** 53n + 1n}`) === "bigint";
  } catch {
    return false;
  }
}

/** SDL is read exactly, but JavaScript has rounded a number in `extensions` before Proviso sees it. */
function assertExact(written: unknown, type: GraphQLScalarType): void {
  const rounded = leavesOf(written).find(isRounded);
  if (rounded !== undefined && parsesBigInts(type)) {
    refuse(`${rounded} may have been rounded, and ${type} is exact: write a whole number, and in code a bigint`);
  }
}

/** The rule for a value of this type, where its attributes speak of the type's values or fields. */
export function fitted(rule: WrittenRule, type: GraphQLType): WrittenRule {
  const { written, options, appliesTo } = rule;
  // The constraint's factory has checked what was written.
  const key = (written.uniqueElements as { by?: string | null } | undefined)?.by;
  if (typeof key === "string" && !appliesTo) assertItemsHave(key, type);
  const named = getNamedType(type);
  if (isScalarType(named)) assertExact(written, named);
  if (written.oneOf === undefined) {
    const isFloat = named.name === "Float" && leavesOf(written).some((one) => typeof one === "bigint");
    return isFloat ? { ...rule, constraint: rule.rounded() } : rule;
  }
  const values = [written.oneOf].flat();
  if (isEnumType(named)) return { ...rule, constraint: oneOfEnum(values, named, options) };
  return isScalarType(named) ? { ...rule, constraint: oneOfScalar(values, named, options) } : rule;
}
