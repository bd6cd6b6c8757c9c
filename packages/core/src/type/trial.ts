import { ENOUGH } from "../engine/report.js";
import type { Run } from "../engine/run.js";

/** What a walk found, held apart from the run until it is adopted. */
export interface Trial {
  readonly output: unknown;
  /** Undefined if it reported nothing and left no work for later. */
  readonly found?: {
    readonly lists: readonly (unknown[] | undefined)[];
    /** The run's counts before it, on which the limit of violations makes it depend. */
    readonly before: Pick<Run, "errors" | "warnings">;
    readonly after: Pick<Run, "errors" | "warnings" | "limit">;
    readonly mistyped: boolean;
    readonly stopped: boolean;
  };
}

const listsOf = (run: Run): (unknown[] | undefined)[] => [run.entries, run.wrong, run.staging?.failures];

/** Walks, then takes back whatever the walk reported. */
export function attempt(run: Run, walk: () => unknown): Trial {
  const { errors, warnings, mistyped } = run;
  const marks = listsOf(run).map((list) => list?.length ?? 0);
  const takeBack = () => listsOf(run).map((list, index) => list?.splice(marks[index] as number));
  let output: unknown;
  let stopped = false;
  try {
    output = walk();
  } catch (error) {
    stopped = error === ENOUGH;
    if (!stopped) {
      takeBack();
      throw error;
    }
  }
  if (!stopped && (run.entries?.length ?? 0) === marks[0]) return { output };
  const after = { errors: run.errors, warnings: run.warnings, limit: run.limit };
  const found = { lists: takeBack(), before: { errors, warnings }, after, mistyped: run.mistyped > mistyped, stopped };
  Object.assign(run, { errors, warnings, mistyped, limit: undefined });
  return { output, found };
}

export const failed = ({ found }: Trial): boolean => !!found && found.after.errors > found.before.errors;

/** Whether the run is as it was for the trial, so that walking again would find the same. */
export const stillHolds = (run: Run, { found }: Trial): boolean =>
  !found || (found.before.errors === run.errors && found.before.warnings === run.warnings);

/** Makes a trial's findings the run's, and returns its output. */
export function adopt(run: Run, { output, found }: Trial): unknown {
  if (!found) return output;
  listsOf(run).forEach((list, index) => {
    for (const item of found.lists[index] ?? []) list?.push(item);
  });
  Object.assign(run, found.after, { mistyped: run.wrong?.length ?? 0 });
  if (found.stopped) throw ENOUGH;
  return output;
}
