import { type ConstValueNode, Kind, valueFromASTUntyped } from "graphql";

/** From here on, a number stands for several integers. */
export const isRounded = (value: unknown): boolean =>
  Number.isFinite(value) && Math.abs(value as number) > Number.MAX_SAFE_INTEGER;

function exactNumber(literal: string): number | bigint {
  const nearest = Number(literal);
  if (!isRounded(nearest)) return nearest;
  const [mantissa = "", exponent = "0"] = literal.split(/e/i);
  const [whole = "", fraction = ""] = mantissa.split(".");
  const [digits, shift] = [BigInt(whole + fraction), BigInt(exponent) - BigInt(fraction.length)];
  if (shift >= 0n) return digits * 10n ** shift;
  return digits % 10n ** -shift === 0n ? digits / 10n ** -shift : nearest;
}

/** The value of a literal, with a bigint for each integer that a number might round. */
export function exactValueOf(node: ConstValueNode): unknown {
  if (node.kind === Kind.INT || node.kind === Kind.FLOAT) return exactNumber(node.value);
  if (node.kind === Kind.LIST) return node.values.map(exactValueOf);
  if (node.kind !== Kind.OBJECT) return valueFromASTUntyped(node);
  return Object.fromEntries(node.fields.map(({ name, value }) => [name.value, exactValueOf(value)]));
}

export const isPlain = (value: unknown): value is object =>
  typeof value === "object" && !!value && [Object.prototype, null].includes(Object.getPrototypeOf(value));

/** The values inside what was written, at any depth. */
export const leavesOf = (value: unknown): unknown[] =>
  Array.isArray(value) || isPlain(value) ? Object.values(value).flatMap(leavesOf) : [value];

/** What was written, with the nearest number for each bigint. */
export function withNumbers(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withNumbers);
  if (isPlain(value)) return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, withNumbers(one)]));
  return typeof value === "bigint" ? Number(value) : value;
}
