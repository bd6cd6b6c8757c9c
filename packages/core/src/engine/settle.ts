import { failSteps, isReached } from "../plan/lanes.js";
import type { Path } from "../result/path.js";
import { isRead, subjectOf } from "./apply.js";
import { call, judge, reportFindings } from "./call.js";
import { type Job, jobsFor } from "./jobs.js";
import { pathOf } from "./place.js";
import { markMistyped } from "./report.js";
import type { Failure, Run, Staging } from "./run.js";
import { flatten, Pending, type Slot, Task } from "./slot.js";
import { fillIn } from "./wrapped.js";

const startsWith = (path: Path, prefix: Path) => prefix.every((key, index) => path[index] === key);

function isInOversized({ up, key }: Slot, failures: readonly Failure[]): boolean {
  return failures.some(({ rule, path }) => rule.bounds && startsWith(pathOf(up, key), path));
}

/** Whether one of these paths is in the part of the task's value that its check reads. */
function readsAny({ up, key, check }: Task, paths: readonly Path[]): boolean {
  const own = paths.length > 0 ? pathOf(up, key) : [];
  return paths.some((path) => startsWith(path, own) && isRead(path, own.length, check.reads));
}

/** Takes a task as far as it goes without an async validator. True if it then waits for one. */
function advance(run: Run, task: Task): boolean {
  const { check, value, up, key } = task;
  task.outcomes ??= new Map();
  const { outcomes } = task;
  const verdict = judge(check, (part) => {
    if (!outcomes.has(part) && part.validator?.mode === "sync") outcomes.set(part, call(run, part, value, up, key));
    return outcomes.get(part);
  });
  if (!Array.isArray(verdict)) task.awaited = verdict;
  else if (verdict.length > 0) task.resume(run, () => reportFindings(run, verdict, value, up, key));
  return !Array.isArray(verdict);
}

function* resolvePending(run: Run, { failures, unfinished }: Staging): Generator<Job[]> {
  const pendings = flatten(run.entries).filter((entry) => entry instanceof Pending);
  if (pendings.length === 0) return;
  const answers = new Map<Pending, () => void>();
  yield pendings
    .filter((pending) => !isInOversized(pending, failures))
    .map((pending) => async () => {
      answers.set(pending, await pending.ask());
      return 0;
    });
  for (const pending of pendings) {
    pending.resume(run, answers.get(pending) ?? (() => markMistyped(run, pathOf(pending.up, pending.key))));
  }
  unfinished.forEach(fillIn);
}

const stepsOf = ({ lanes, check }: Task) =>
  lanes.filter(({ group }) => check.groups?.includes(group)).map(({ step }) => step);

/** The tasks by the rank of their steps, in the order that ranks run. A task in several steps is in each. */
function byRank(run: Run): [string, Task[]][] {
  const ranks = new Map<string, Task[]>();
  for (const task of flatten(run.entries)) {
    if (!(task instanceof Task) || readsAny(task, run.wrong ?? [])) continue;
    const subject = subjectOf(task.check, task.value);
    if (!subject) continue;
    task.value = subject.value;
    for (const step of stepsOf(task)) {
      const rank = step?.rank ?? "";
      if (!ranks.get(rank)?.push(task)) ranks.set(rank, [task]);
    }
  }
  return [...ranks].sort(([a], [b]) => (a < b ? -1 : 1));
}

/**
 * Does the work that the walk deferred. Whenever it needs async validators it yields their calls, and goes on once
 * the caller has run them; so a plan that has none is settled without a promise.
 */
export function* settle(run: Run, staging: Staging): Generator<Job[]> {
  yield* resolvePending(run, staging);
  const { failures } = staging;
  const syncFailures: Failure[] = [];
  let seen = 0;
  const takeFailures = (sync: boolean) => {
    for (const failure of failures.slice(seen)) {
      failSteps(failure.lanes, failure.rule.groups);
      if (sync) syncFailures.push(failure);
    }
    seen = failures.length;
  };

  takeFailures(true);
  for (const [rank, tasks] of byRank(run)) {
    let waiting = tasks.filter((task) => {
      if (task.started || !stepsOf(task).some((step) => (step?.rank ?? "") === rank && isReached(step))) return false;
      task.started = true;
      return advance(run, task);
    });
    takeFailures(true);
    const failed = syncFailures.map(({ path }) => path);
    waiting = waiting.filter((task) => !readsAny(task, failed) && !isInOversized(task, syncFailures));
    while (waiting.length > 0) {
      yield jobsFor(run, waiting);
      waiting = waiting.filter((task) => advance(run, task));
    }
    takeFailures(false);
  }
}
