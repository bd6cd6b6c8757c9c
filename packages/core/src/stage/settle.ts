import { isRead } from "../engine/apply.js";
import { pathOf } from "../engine/place.js";
import { markMistyped } from "../engine/report.js";
import type { Failure, Run, Staging } from "../engine/run.js";
import { call, reportFindings } from "../extended/call.js";
import { judge } from "../extended/composition.js";
import { subjectOf } from "../extended/patch.js";
import type { Path } from "../result/path.js";
import { type Job, jobsFor } from "./jobs.js";
import { ask, fillIn, takeAnswer } from "./pending.js";
import { flatten, Pending, type Slot, Task } from "./slot.js";
import { failSteps, isReached } from "./steps.js";

const startsWith = (path: Path, prefix: Path) => prefix.every((key, index) => path[index] === key);

const oversizedIn = (failures: readonly Failure[]) => failures.flatMap(({ rule, path }) => (rule.bounds ? [path] : []));

/** Whether the slot's value is at or below one of these paths. */
function isWithin({ up, key }: Slot, paths: readonly Path[]): boolean {
  const own = paths.length > 0 ? pathOf(up, key) : [];
  return paths.some((path) => startsWith(own, path));
}

/** Whether one of these paths is in the part of the task's value that its check reads. */
function readsAny({ up, key, check }: Task, paths: readonly Path[]): boolean {
  const own = paths.length > 0 ? pathOf(up, key) : [];
  return paths.some((path) => startsWith(path, own) && isRead(path, own.length, check.reads));
}

/** Takes a task as far as it goes without an async validator. True if it then waits for one. */
function advance(run: Run, task: Task): boolean {
  const { check, value, up, key, awaited, answer } = task;
  if (check.composed) task.outcomes ??= new Map();
  const verdict = judge(check, (part) => {
    const known = part === awaited ? answer : task.outcomes?.get(part);
    const outcome = known ?? (part.validator?.mode === "sync" ? call(run, part, value, up, key) : undefined);
    if (outcome !== undefined) task.outcomes?.set(part, outcome);
    return outcome;
  });
  task.awaited = Array.isArray(verdict) ? check : verdict;
  task.answer = undefined;
  if (!Array.isArray(verdict)) return true;
  if (verdict.length > 0) task.resume(run, () => reportFindings(run, verdict, value, up, key));
  return false;
}

function* resolvePending(run: Run, { failures, unfinished }: Staging): Generator<Iterator<Job>> {
  const all = flatten(run.entries, (entry) => entry instanceof Pending);
  if (all.length === 0) return;
  const oversized = oversizedIn(failures);
  const pendings = all.filter((pending) => !isWithin(pending, oversized));
  // What is not asked about has no value, so no check may be shown it.
  for (const path of oversized) if (all.some((pending) => isWithin(pending, [path]))) markMistyped(run, path);
  yield ask(pendings);
  for (const pending of pendings) pending.resume(run, () => takeAnswer(run, pending));
  unfinished.splice(0).forEach(fillIn);
}

const stepsOf = ({ lanes, check }: Task) =>
  lanes.filter(({ group }) => check.rule.groups?.includes(group)).map(({ step }) => step);

/** The tasks by the rank of their steps, in the order that ranks run. A task in several steps is in each. */
function byRank(run: Run, { unfinished }: Staging): [string, Task[]][] {
  const ranks = new Map<string, Task[]>();
  const wrong = run.wrong ?? [];
  for (const task of flatten(run.entries, (entry) => entry instanceof Task)) {
    const subject = !readsAny(task, wrong) && !isWithin(task, wrong) && subjectOf(run, task.check, task.value);
    if (!subject) continue;
    task.value = subject.value;
    // No async wrapped schema is asked about the defaults that a patch's rule sees, so those stay as declared.
    if (task.check.patch) [task.value, ...unfinished.splice(0)].forEach(fillIn);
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
export function* settle(run: Run, staging: Staging): Generator<Iterator<Job>> {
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
  for (const [rank, tasks] of byRank(run, staging)) {
    const isDue = (task: Task) => stepsOf(task).some((step) => (step?.rank ?? "") === rank && isReached(step));
    let waiting = tasks.filter((task) => task.awaited === null && isDue(task) && advance(run, task));
    takeFailures(true);
    const failed = syncFailures.map(({ path }) => path);
    const oversized = oversizedIn(syncFailures);
    waiting = waiting.filter((task) => !isWithin(task, oversized) && !readsAny(task, failed));
    while (waiting.length > 0) {
      yield jobsFor(run, waiting);
      waiting = waiting.filter((task) => advance(run, task));
    }
    takeFailures(false);
  }
}
