import type { Path, Violation } from "@proviso/core";
import type { ArgumentsRun } from "../translate/field-plan.js";

/** Where `jointly` notes the index of a violation's part. */
const PART = Symbol.for("proviso.part");

/** Joins the violations of two parts in the order of the arguments. A rule that both have is reported once. */
function merge(earlier: readonly Violation[], later: readonly Violation[], names: readonly string[]) {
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
  const container = typeof value === "object" && value ? value : {};
  if (first === second) return comparePlaces(Reflect.get(container, first), restOfA, restOfB);
  if (typeof first === "number" && typeof second === "number") return first - second;
  const keys: unknown[] = Object.keys(container);
  return keys.indexOf(first) - keys.indexOf(second);
}

/** Orders the violations of a joint run, which come part by part. */
export function inOrderOfArguments(
  violations: readonly Violation[],
  parts: ArgumentsRun["reported"],
  names: readonly string[],
  args: unknown,
): readonly Violation[] {
  if (violations.length < 2) return violations;
  let merged: readonly Violation[] = [];
  for (const [index, { readsText }] of parts) {
    merged = merge(
      merged,
      violations.filter((one) => Reflect.get(one, PART) === index),
      names,
    );
    // The rules on text and those on parsed values are the same directives, so they are ordered as one part's would be.
    if (readsText) merged = merged.toSorted((a, b) => comparePlaces(args, a.path, b.path));
  }
  // A violation of a limit belongs to no part.
  return [...merged, ...violations.filter((one) => !(PART in one))];
}
