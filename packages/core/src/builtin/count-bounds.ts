/** Bounds on a count, of which one may be left out. */
export interface CountBounds {
  min?: number | undefined;
  max?: number | undefined;
}

export function checkCountBounds({ min, max }: CountBounds): string | undefined {
  if ((min ?? max) === undefined) return "give it min, max or both";
  return (min ?? 0) >= 0 && (min ?? 0) <= (max ?? Infinity) ? undefined : "keep 0 <= min <= max";
}
