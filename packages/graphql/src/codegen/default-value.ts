import {
  astFromValue,
  type ConstValueNode,
  type GraphQLInputType,
  getNullableType,
  isInputObjectType,
  isListType,
} from "graphql";
import type { InputValue } from "../read/declarations.js";
import { exactValueOf, isPlain, withNumbers } from "../read/exact-numbers.js";

function coerced(value: unknown, wrapped: GraphQLInputType): unknown {
  const type = getNullableType(wrapped);
  if (value === null) return null;
  if (isListType(type)) return (Array.isArray(value) ? value : [value]).map((item) => coerced(item, type.ofType));
  if (isInputObjectType(type) && isPlain(value)) {
    const fields = Object.values(type.getFields()).filter(({ name }) => Object.hasOwn(value, name));
    return Object.fromEntries(fields.map(({ name, type }) => [name, coerced(Reflect.get(value, name), type)]));
  }
  return type.name === "ID" ? `${value}` : type.name === "Float" ? withNumbers(value) : value;
}

/** A default as the generated schema takes it: with an enum's name, a list for a lone item, and an ID as text. */
export function defaultOf({ astNode, defaultValue, type }: InputValue["definition"]): unknown {
  // `astFromValue` writes no variables.
  const node = astNode?.defaultValue ?? (astFromValue(defaultValue, type) as ConstValueNode | null | undefined);
  return node ? coerced(exactValueOf(node), type) : undefined;
}
