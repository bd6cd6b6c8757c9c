import { pathOf } from "../../model/container.js";
import { hasGroup } from "../../model/group.js";
import type { DeferredState, Failure, Job, Run } from "../../model/run.js";
import { type Path, startsWith } from "../../result/path.js";
import { applyCondition, isRead } from "../apply.js";
import { judge } from "../composition.js";
import { viewOfPatch } from "../patch.js";
import { askValidator, reportFindings } from "../verdict.js";
import { guardedIn, isWithin } from "./guards.js";
import { jobsFor } from "./jobs.js";
import { flatten, isTask, type Task } from "./slot.js";
import { failSteps, isReached } from "./steps.js";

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
      known ??
      (part.validator?.mode === "sync" ? task.inScope(() => askValidator(run, part, value, parent, key)) : undefined);
    if (verdict !== undefined) task.verdicts?.set(part, verdict);
    return verdict;
  });
  task.awaited = Array.isArray(found) ? check : found;
  task.answer = undefined;
  if (!Array.isArray(found)) return true;
  if (found.length > 0) task.resume(run, () => reportFindings(run, found, task.output, parent, key));
  return false;
}

const stepsOf = ({ activeGroups, check }: Task) =>
  activeGroups.filter(({ group }) => hasGroup(check.rule.groups, group)).map(({ step }) => step);

const wrongInputsOf = (run: Run) =>
  run.mistyped?.flatMap(({ path, isWrongInput }) => (isWrongInput ? [path] : [])) ?? [];

const seesAny = (task: Task, paths: readonly Path[]) => readsAny(task, paths) || isWithin(task, paths);

/** Takes a rule of a patch, or a condition, one stage on. Either may leave further work. */
function prepareTask(run: Run, { unfinished }: DeferredState, task: Task): void {
  const { stage, check, output, value, parent, key } = task;
  task.stage = "over";
  if (seesAny(task, wrongInputsOf(run))) return;
  task.resume(run, () => {
    if (stage === "condition") return applyCondition(run, check, output, value, parent, key);
    task.value = viewOfPatch(run, check, value, parent, key);
    if (!task.value) return;
    unfinished.push(task.value);
    task.stage = check.condition ? "condition" : "ready";
  });
}

/** Completes the output, and decides what waited for it. It gives the tasks that are then left to check. */
function* completeOutput(run: Run, deferred: DeferredState): Generator<Iterator<Job>, Task[]> {
  for (;;) {
    if (deferred.answers) yield* deferred.answers.gather(run, deferred);
    const tasks = flatten(run.entries, isTask);
    const unprepared = tasks.filter(({ stage }) => stage === "view" || stage === "condition");
    const mistyped = wrongInputsOf(run);
    if (unprepared.length === 0) return tasks.filter((task) => task.stage === "ready" && !seesAny(task, mistyped));
    for (const task of unprepared) prepareTask(run, deferred, task);
  }
}

/** The tasks by the turn of their steps, in the order that turns come. A task in several steps is in each. */
function byTurn(tasks: readonly Task[]): [string, Task[]][] {
  const turns = new Map<string, Task[]>();
  for (const task of tasks) {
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
  const ready = yield* completeOutput(run, deferred);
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
  for (const [turn, tasks] of byTurn(ready)) {
    const isDue = (task: Task) => stepsOf(task).some((step) => (step?.turn ?? "") === turn && isReached(step));
    let waiting = tasks.filter((task) => task.awaited === null && isDue(task) && advance(run, task));
    takeFailures("sync");
    const failed = syncFailures.map(({ path }) => path);
    const guarded = guardedIn(run, syncFailures);
    const heldBack = deferred.heldBack?.(waiting, syncFailures);
    waiting = waiting.filter((task) => !isWithin(task, guarded) && !readsAny(task, failed) && !heldBack?.has(task));
    while (waiting.length > 0) {
      yield jobsFor(run, waiting);
      waiting = waiting.filter((task) => advance(run, task));
    }
    takeFailures("async");
  }
}
