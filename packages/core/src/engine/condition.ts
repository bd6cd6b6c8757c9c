import type { Consequence } from "../model/check.js";
import { containerAt, type Parent, pathOf } from "../model/container.js";
import type { Run } from "../model/run.js";
import { type Key, startsWith } from "../result/path.js";
import { read } from "../value/property.js";

/** Checks the fields of an object for which a condition holds. A field with a wrong type in it is skipped. */
export function applyConsequences(
  run: Run,
  consequences: readonly Consequence[],
  object: unknown,
  parent: Parent,
  key: Key,
): void {
  const container = containerAt(parent, key, object);
  for (const { field, constraints, requiredInPatch } of consequences) {
    const path = run.mistypedCount > 0 && pathOf(container, field);
    if (path && run.mistypedPaths?.some((mistyped) => startsWith(mistyped, path))) continue;
    const value = read(object as object, field);
    const mistypedBefore = run.mistypedCount;
    if (value === undefined) requiredInPatch?.walk(value, run, container, field);
    if (run.mistypedCount === mistypedBefore) constraints.walk(value, run, container, field);
  }
}
