import { listOf } from "../loads/load.js";

/** A schema in no library's words. */
export type Outline =
  | { readonly kind: "boolean" | "email" | "uuid" | "date" }
  | { readonly kind: "text" | "integer" | "number"; readonly min: number; readonly max: number }
  | { readonly kind: "pattern"; readonly regex: RegExp; readonly example: (n: number) => string }
  | { readonly kind: "choice"; readonly values: readonly [string, ...string[]] }
  | { readonly kind: "list"; readonly item: Outline; readonly max: number }
  | ObjectOutline;

export interface ObjectOutline {
  readonly kind: "object";
  readonly fields: readonly { readonly name: string; readonly optional: boolean; readonly value: Outline }[];
}

/** Draws a whole number from `min` to `max`. */
export type Draw = (min: number, max: number) => number;

/** A linear congruential generator, of which only the high bits are used. */
export function drawFrom(seed: number): Draw {
  let state = seed;
  return (min, max) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return min + Math.floor((state / 2 ** 32) * (max - min + 1));
  };
}

export const oneOf = <T>(draw: Draw, items: readonly T[]): T => items[draw(0, items.length - 1)] as T;

const OWNERS = "user order item billing shipping account team invoice product review ticket event".split(" ");
const NOUNS = "Id Name Code Title Note Count Total Status Kind Date Contact Level Tags Details Ref Limit".split(" ");
const STATES = "draft open paid sent closed active paused low normal high public private".split(" ");

const PATTERNS: readonly Outline[] = [
  { kind: "pattern", regex: /^[a-z][a-z0-9_]{2,19}$/, example: (n) => `user_${n}` },
  { kind: "pattern", regex: /^[0-9]{5}$/, example: (n) => `${10_000 + n}` },
  { kind: "pattern", regex: /^[A-Z]{3}-[0-9]{4}$/, example: (n) => `ABC-${1000 + n}` },
  { kind: "pattern", regex: /^[a-z0-9]+(?:-[a-z0-9]+)*$/, example: (n) => `spring-sale-${n}` },
  { kind: "pattern", regex: /^\+?[0-9 ]{7,15}$/, example: (n) => `+44 20 7946${n}` },
];

function scalarOutline(draw: Draw): Outline {
  const percent = draw(0, 99);
  if (percent < 30) return { kind: "text", min: draw(1, 3), max: draw(20, 200) };
  if (percent < 46) return { kind: "integer", min: draw(0, 18), max: draw(50, 10_000) };
  if (percent < 54) return { kind: "number", min: 0, max: draw(100, 100_000) };
  if (percent < 65) return { kind: "boolean" };
  if (percent < 76) {
    const first = draw(0, STATES.length - 5);
    return { kind: "choice", values: [STATES[first] as string, ...STATES.slice(first + 1, first + draw(2, 5))] };
  }
  if (percent < 85) return oneOf(draw, PATTERNS);
  return { kind: oneOf(draw, ["email", "uuid", "date"] as const) };
}

function valueOutline(draw: Draw, depth: number): Outline {
  const percent = depth < 2 ? draw(0, 99) : 99;
  const nested = () => objectOutline(draw, draw(2, 5), depth + 1);
  if (percent < 7) return nested();
  if (percent < 10) return { kind: "list", item: nested(), max: draw(5, 50) };
  if (percent < 15) return { kind: "list", item: scalarOutline(draw), max: draw(5, 50) };
  return scalarOutline(draw);
}

function objectOutline(draw: Draw, size: number, depth: number): ObjectOutline {
  const names = new Set<string>();
  while (names.size < size) names.add(oneOf(draw, OWNERS) + oneOf(draw, NOUNS));
  const fields = [...names].map((name) => ({ name, optional: draw(0, 4) === 0, value: valueOutline(draw, depth) }));
  return { kind: "object", fields };
}

/** An application's request schemas. Each has 4 to 11 fields, of which about one in seven is an object or a list. */
export function outlinesOf(seed: number, count: number): ObjectOutline[] {
  const draw = drawFrom(seed);
  return listOf(count, () => objectOutline(draw, draw(4, 11), 0));
}
