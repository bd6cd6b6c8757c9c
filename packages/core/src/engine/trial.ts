import type { Parent } from "../model/container.js";
import type { Run, Walker } from "../model/run.js";
import type { Key, Path } from "../result/path.js";
import { ENOUGH_ERRORS, isWrongInput } from "./report.js";

/** What a walk found, held apart from the run until it is adopted. */
export interface Trial {
  readonly output: unknown;
  /** Undefined if it reported nothing and left no work for later. */
  readonly found:
    | {
        readonly lists: readonly (unknown[] | undefined)[];
        /** The run's counts before it, on which the limit of violations makes it depend. */
        readonly before: Pick<Run, "errors" | "warnings">;
        readonly after: Pick<Run, "errors" | "warnings" | "limitViolation">;
        readonly isMistyped: boolean;
        readonly hasOutput: boolean;
        readonly hasEnoughErrors: boolean;
      }
    | undefined;
}

const listsOf = (run: Run): (unknown[] | undefined)[] => [run.entries, run.mistypedPaths, run.deferred?.failures];

const takeBack = (run: Run, lengths: readonly number[]) =>
  listsOf(run).map((list, index) => list?.splice(lengths[index] as number));

/** Walks, then takes back whatever the walk reported. */
export function attempt(walk: Walker, value: unknown, run: Run, parent: Parent, key: Key): Trial {
  const { errors, warnings, mistypedCount } = run;
  const entryCount = run.entries?.length ?? 0;
  const lengths = [entryCount, mistypedCount, run.deferred?.failures.length ?? 0];
  let output: unknown;
  let hasEnoughErrors = false;
  try {
    output = walk(value, run, parent, key);
  } catch (error) {
    hasEnoughErrors = error === ENOUGH_ERRORS;
    if (!hasEnoughErrors) {
      takeBack(run, lengths);
      throw error;
    }
  }
  if (!hasEnoughErrors && (run.entries?.length ?? 0) === entryCount) return { output, found: undefined };
  const lists = takeBack(run, lengths);
  const found = {
    lists,
    before: { errors, warnings },
    after: { errors: run.errors, warnings: run.warnings, limitViolation: run.limitViolation },
    isMistyped: !!lists[1]?.some((path) => isWrongInput(path as Path)),
    hasOutput: run.mistypedCount === mistypedCount,
    hasEnoughErrors,
  };
  Object.assign(run, { errors, warnings, mistypedCount, limitViolation: undefined });
  return { output, found };
}

export const hasFailed = ({ found }: Trial): boolean => !!found && found.after.errors > found.before.errors;

/** Whether the run is as it was for the trial, so that walking again would find the same. */
export const stillHolds = (run: Run, { found }: Trial): boolean =>
  !found || (found.before.errors === run.errors && found.before.warnings === run.warnings);

/** Makes a trial's findings the run's, and returns its output. */
export function adopt(run: Run, { output, found }: Trial): unknown {
  if (!found) return output;
  listsOf(run).forEach((list, index) => {
    for (const item of found.lists[index] ?? []) list?.push(item);
  });
  Object.assign(run, found.after, { mistypedCount: run.mistypedPaths?.length ?? 0 });
  if (found.hasEnoughErrors) throw ENOUGH_ERRORS;
  return output;
}
