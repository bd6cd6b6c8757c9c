import type { JsonSchema } from "../model/constraint.js";
import { bigint } from "../schema/bigint.js";
import { number } from "../schema/number.js";
import { either } from "./either.js";

export type Numeric = number | bigint;

export interface Bound {
  value: Numeric;
}

/** The schema of an attribute that numbers and bigints are compared with. */
export const bound = /* @__PURE__ */ either([/* @__PURE__ */ number(), /* @__PURE__ */ bigint()]);

/** One initialiser for both kinds: JavaScript compares a number with a bigint exactly. */
export const forNumbers = <Initialiser>(initialiser: Initialiser) => ({ number: initialiser, bigint: initialiser });

/** The keywords with their bounds as JSON numbers, or undefined if one would be rounded. */
export function boundKeywords(bounds: Record<string, Numeric>): JsonSchema | undefined {
  const entries = Object.entries(bounds);
  const isExact = entries.every(([, value]) => typeof value === "number" || Number.isSafeInteger(Number(value)));
  return isExact ? Object.fromEntries(entries.map(([keyword, value]) => [keyword, Number(value)])) : undefined;
}
