import type { ValidatorContext } from "../model/context.js";
import { orNameFormat, refuseUnreadable } from "./unreadable.js";

/** The exact number `sign × 0.digits × 10^point`. `digits` neither starts nor ends with 0, so zero has none. */
export interface Decimal {
  readonly sign: number;
  readonly digits: string;
  readonly point: number;
}

export type DecimalLike = string | number | bigint;

const NOTATION = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;
// Exponents are cut off here, far beyond any attribute's, so that sums of them stay exact.
const FARTHEST = 1e15;

/** Reads decimal notation, or a number as it prints. The digits stay text, since BigInt() is not linear. */
export function parseDecimal(value: DecimalLike): Decimal | undefined {
  const match = NOTATION.exec(`${value}`);
  if (!match) return undefined;
  const [, sign, whole = "", fraction = "", exponent = 0] = match;
  const all = whole + fraction;
  const start = all.search(/[1-9]/);
  if (start < 0) return { sign: 0, digits: "", point: 0 };
  let end = all.length;
  while (all[end - 1] === "0") end--;
  return {
    sign: sign === "-" ? -1 : 1,
    digits: all.slice(start, end),
    point: whole.length - start + Math.max(-FARTHEST, Math.min(FARTHEST, Number(exponent))),
  };
}

/** Negative, zero or positive as `a` is less than, equal to or greater than `b`. */
export function compareDecimals(a: Decimal, b: Decimal): number {
  return a.sign - b.sign || a.sign * (a.point - b.point || Number(a.digits > b.digits) - Number(a.digits < b.digits));
}

export function checkDecimal({ value }: { value: DecimalLike }): string | undefined {
  const decimal = parseDecimal(value);
  if (!decimal) return 'write its value in decimal notation, such as "19.99"';
  return Math.abs(decimal.point) > 1e9 ? "keep its value's exponent within 1e9" : undefined;
}

/** For an attribute that has passed `checkDecimal`. */
export const decimalOf = (value: DecimalLike) => parseDecimal(value) as Decimal;

/** `{ [keyword]: value }` if a JSON number holds the value exactly. */
export function decimalKeyword(keyword: string, value: DecimalLike): Record<string, number> | undefined {
  const rounded = parseDecimal(Number(value));
  return rounded && compareDecimals(rounded, decimalOf(value)) === 0 ? { [keyword]: Number(value) } : undefined;
}

/** Says whether a value passes, or undefined if it is text in no decimal notation. */
type DecimalTest = (value: DecimalLike) => boolean | undefined;

/** A decimal constraint's validators. Only text can be unreadable, so the others are spared a context. */
export function forDecimals<Attributes>(testOf: (attributes: Attributes) => DecimalTest) {
  const numeric = (attributes: Attributes) => {
    const test = testOf(attributes);
    return (value: number | bigint) => test(value) ?? false;
  };
  const string = (attributes: Attributes) => {
    const test = testOf(attributes);
    return (value: string, context: ValidatorContext) => test(value) ?? refuseUnreadable(context);
  };
  return { number: numeric, bigint: numeric, string };
}

export const aboutNumber = /* @__PURE__ */ orNameFormat("must be a valid number, such as 1234.56");
