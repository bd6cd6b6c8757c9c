import type { Path, Violation } from "@proviso/core";

/** Joins the violations of two passes in the order of the arguments. A rule that both have is reported once. */
export function merge(earlier: readonly Violation[], later: readonly Violation[], names: readonly string[]) {
  if (earlier.length === 0 || later.length === 0) return earlier.length > 0 ? earlier : later;
  const keyOf = ({ code, path, key, message, severity }: Violation) =>
    JSON.stringify([code, path, key, message, severity]);
  const known = new Set(earlier.map(keyOf));
  const rank = ({ path }: Violation) => (path.length > 0 ? names.indexOf(path[0] as string) : names.length);
  return [...earlier, ...later.filter((one) => !known.has(keyOf(one)))].sort((a, b) => rank(a) - rank(b));
}

/** Compares two places in a value as one run comes to them: by its keys' order, and an object after its fields. */
function comparePlaces(value: unknown, a: Path, b: Path): number {
  const [[first, ...restOfA], [second, ...restOfB]] = [a, b];
  if (first === undefined || second === undefined) return b.length - a.length;
  if (first === second) return comparePlaces(Object(value)[first], restOfA, restOfB);
  if (typeof first === "number" && typeof second === "number") return first - second;
  const keys: unknown[] = Object.keys(Object(value));
  return keys.indexOf(first) - keys.indexOf(second);
}

/** Orders what several passes found as if one had found it all. */
export const inOrderOf = (value: unknown, violations: readonly Violation[]): readonly Violation[] =>
  violations.toSorted((a, b) => comparePlaces(value, a.path, b.path));
