/** Bounds on a count, of which one may be left out. */
export interface CountBounds {
  min?: number | undefined;
  max?: number | undefined;
}

/** Messages under the bounds' names. A template falls back on them for the bound that was left out. */
export const absentBounds = { min: "0", max: "∞" };

export function checkCountBounds({ min, max }: CountBounds): string | undefined {
  if ((min ?? max) === undefined) return "give it min, max or both";
  return (min ?? 0) >= 0 && (min ?? 0) <= (max ?? Infinity) ? undefined : "keep 0 <= min <= max";
}

/** Which wording the bounds need: a message names only those that were given. */
export const shapeOf = ({ min, max }: CountBounds) =>
  min === max ? "exactly" : max === undefined ? "atLeast" : min === undefined ? "atMost" : "between";

export function boundsInEnglish(bounds: CountBounds, write: (count: number) => string = String): string {
  const [min, max] = [write(bounds.min ?? 0), write(bounds.max ?? 0)];
  return {
    exactly: `exactly ${min}`,
    atLeast: `at least ${min}`,
    atMost: `at most ${max}`,
    between: `between ${min} and ${max}`,
  }[shapeOf(bounds)];
}
