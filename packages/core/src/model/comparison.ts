import { type Code, joined, js, type Piece } from "./code.js";

/** Up to this many values, comparing with each beats a look-up. */
const FEW = 8;

const hasLiteral = (value: unknown) =>
  typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);

const literalOf = (value: unknown) =>
  typeof value === "boolean" ? (value ? js`true` : js`false`) : (value as string | number);

/** Whether `emitIsOneOf` can take these values, and is worth it. */
export const areComparedInLine = (values: readonly unknown[]): boolean =>
  values.length > 0 && values.length <= FEW && values.every(hasLiteral);

export function emitIsOneOf(value: Piece, allowed: readonly unknown[]): Code {
  const comparisons = allowed.map((one) => js`${value} === ${literalOf(one)}`);
  return js`(${joined(comparisons, js` || `)})`;
}
