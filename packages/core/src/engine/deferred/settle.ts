import { pathOf } from "../../model/container.js";
import type { DeferredState, Failure, Run } from "../../model/run.js";
import { type Path, startsWith } from "../../result/path.js";
import { applyCondition, isRead } from "../apply.js";
import { judge } from "../composition.js";
import { viewOfPatch } from "../patch.js";
import { isWrongInput, markMistyped } from "../report.js";
import { askValidator, reportFindings } from "../verdict.js";
import { type Job, jobsFor } from "./jobs.js";
import { fillIn, jobsToAsk, takeAnswer } from "./pending.js";
import { flatten, Pending, type Slot, Task } from "./slot.js";
import { failSteps, isReached } from "./steps.js";

const oversizedIn = (failures: readonly Failure[]) =>
  failures.flatMap(({ rule, path }) => (rule.limitsSize ? [path] : []));

/** Whether the slot's value is at or below one of these paths. */
function isWithin({ parent, key }: Slot, paths: readonly Path[]): boolean {
  const own = paths.length > 0 ? pathOf(parent, key) : [];
  return paths.some((path) => startsWith(own, path));
}

/** Whether one of these paths is in the part of the task's value that its check reads. */
function readsAny({ parent, key, check }: Task, paths: readonly Path[]): boolean {
  const own = paths.length > 0 ? pathOf(parent, key) : [];
  return paths.some((path) => startsWith(path, own) && isRead(path, own.length, check.reads));
}

/** Takes a task as far as it goes without an async validator. True if it then waits for one. */
function advance(run: Run, task: Task): boolean {
  const { check, value, parent, key, awaited, answer } = task;
  if (check.composed) task.verdicts ??= new Map();
  const found = judge(check, (part) => {
    const known = part === awaited ? answer : task.verdicts?.get(part);
    const verdict =
      known ?? (part.validator?.mode === "sync" ? askValidator(run, part, value, parent, key) : undefined);
    if (verdict !== undefined) task.verdicts?.set(part, verdict);
    return verdict;
  });
  task.awaited = Array.isArray(found) ? check : found;
  task.answer = undefined;
  if (!Array.isArray(found)) return true;
  if (found.length > 0) task.resume(run, () => reportFindings(run, found, value, parent, key));
  return false;
}

/** Asks the async schemas, and puts their outputs where the stand-ins are. */
function* resolvePending(run: Run, { failures, unfinished }: DeferredState): Generator<Iterator<Job>> {
  const all = flatten(run.entries, (entry) => entry instanceof Pending);
  if (all.length === 0) return;
  const oversized = oversizedIn(failures);
  const pendings = all.filter((pending) => !isWithin(pending, oversized));
  // What is not asked about has no value, so no check may be shown it.
  for (const path of oversized) if (all.some((pending) => isWithin(pending, [path]))) markMistyped(run, path);
  yield jobsToAsk(pendings);
  for (const pending of pendings) pending.resume(run, () => takeAnswer(run, pending));
  unfinished.splice(0).forEach(fillIn);
}

const stepsOf = ({ activeGroups, check }: Task) =>
  activeGroups.filter(({ group }) => check.rule.groups?.includes(group)).map(({ step }) => step);

/** Sets the value that a task's check is shown. False if it is skipped, as for a wrong type or an untouched patch. */
function prepareTask(run: Run, { unfinished }: DeferredState, task: Task, mistyped: readonly Path[]): boolean {
  if (readsAny(task, mistyped) || isWithin(task, mistyped)) return false;
  if (!task.check.patchFields) return true;
  task.value = viewOfPatch(run, task.check, task.value, task.parent, task.key);
  // No async schema is asked about the defaults that a patch's rule sees, so those stay as declared.
  if (task.value) [task.value, ...unfinished.splice(0)].forEach(fillIn);
  return !!task.value;
}

const wrongInputsOf = (run: Run) => run.mistypedPaths?.filter(isWrongInput) ?? [];

const tasksOf = (run: Run) => flatten(run.entries, (entry) => entry instanceof Task);

/** Decides the conditions that had to wait for an async schema. Their constraints may leave tasks of their own. */
function decideConditions(run: Run, deferred: DeferredState): void {
  for (const task of tasksOf(run)) {
    if (!task.check.consequences || !prepareTask(run, deferred, task, wrongInputsOf(run))) continue;
    task.resume(run, () => applyCondition(run, task.check, task.value, task.parent, task.key));
  }
}

/** The tasks by the turn of their steps, in the order that turns come. A task in several steps is in each. */
function tasksByTurn(run: Run, deferred: DeferredState): [string, Task[]][] {
  const turns = new Map<string, Task[]>();
  const mistyped = wrongInputsOf(run);
  for (const task of tasksOf(run)) {
    if (task.check.consequences || !prepareTask(run, deferred, task, mistyped)) continue;
    for (const step of stepsOf(task)) {
      const turn = step?.turn ?? "";
      if (!turns.get(turn)?.push(task)) turns.set(turn, [task]);
    }
  }
  return [...turns].sort(([a], [b]) => (a < b ? -1 : 1));
}

/**
 * Does the work that the walk deferred. Whenever it needs async validators it yields their calls, and goes on once
 * the caller has run them; so a plan that has none is settled without a promise.
 */
export function* settle(run: Run, deferred: DeferredState): Generator<Iterator<Job>> {
  yield* resolvePending(run, deferred);
  decideConditions(run, deferred);
  const { failures } = deferred;
  const syncFailures: Failure[] = [];
  let seen = 0;
  const takeFailures = (mode: "sync" | "async") => {
    for (const failure of failures.slice(seen)) {
      failSteps(failure);
      if (mode === "sync") syncFailures.push(failure);
    }
    seen = failures.length;
  };

  takeFailures("sync");
  for (const [turn, tasks] of tasksByTurn(run, deferred)) {
    const isDue = (task: Task) => stepsOf(task).some((step) => (step?.turn ?? "") === turn && isReached(step));
    let waiting = tasks.filter((task) => task.awaited === null && isDue(task) && advance(run, task));
    takeFailures("sync");
    const failed = syncFailures.map(({ path }) => path);
    const oversized = oversizedIn(syncFailures);
    waiting = waiting.filter((task) => !isWithin(task, oversized) && !readsAny(task, failed));
    while (waiting.length > 0) {
      yield jobsFor(run, waiting);
      waiting = waiting.filter((task) => advance(run, task));
    }
    takeFailures("async");
  }
}
