import { type Position, pathOf } from "../../model/container.js";
import type { Failure, Run } from "../../model/run.js";
import { type Path, startsWith } from "../../result/path.js";

/** The paths of the values in which no look-up is made. */
export const guardedIn = ({ options }: Run, failures: readonly Failure[]): Path[] =>
  options["~syncOnly"] ? [[]] : failures.flatMap(({ rule, path }) => (rule.guardsContents ? [path] : []));

/** Whether the value is at or below one of these paths. */
export function isWithin({ parent, key }: Position, paths: readonly Path[]): boolean {
  const own = paths.length > 0 ? pathOf(parent, key) : [];
  return paths.some((path) => startsWith(own, path));
}
