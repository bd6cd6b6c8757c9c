import type { BoundValidator } from "../constraint/constraint.js";
import { validatorFault } from "../errors.js";
import type { Check } from "../plan/checks.js";
import { crash, type Outcome, outcomeOf } from "./call.js";
import { Context } from "./context.js";
import { pathOf } from "./place.js";
import type { Run } from "./run.js";
import type { Task } from "./slot.js";

/** One call of an async validator. It resolves to the number of errors that it is sure to cause. */
export type Job = () => Promise<number>;

function record(task: Task, outcome: Outcome): number {
  const awaited = task.awaited as Check;
  task.outcomes?.set(awaited, outcome);
  return +(outcome !== true && awaited === task.check && awaited.severity === "error");
}

async function invoke({ code, validator }: Check, task: Task, subject: unknown, context: Context) {
  const { test } = validator as BoundValidator;
  try {
    return await test(subject, context);
  } catch (error) {
    return crash(code, pathOf(task.up, task.key), error);
  }
}

async function askOne(run: Run, task: Task): Promise<number> {
  const check = task.awaited as Check;
  const context = new Context(run, task.up, task.key);
  const result = await invoke(check, task, task.value, context);
  return record(task, outcomeOf(check, result, context.notes, pathOf(task.up, task.key)));
}

async function askAll(run: Run, tasks: [Task, ...Task[]]): Promise<number> {
  const check = tasks[0].awaited as Check;
  const dates = new Map<number, Date>();
  const identify = (value: unknown) => {
    if (!(value instanceof Date)) return value;
    if (!dates.has(+value)) dates.set(+value, value);
    return dates.get(+value);
  };
  const distinct = [...new Set(tasks.map(({ value }) => identify(value)))];
  const given = [...distinct];
  const results = await invoke(check, tasks[0], given, new Context(run, undefined, 0));
  if (
    !Array.isArray(results) ||
    results.length !== distinct.length ||
    [...results].some((one) => typeof one !== "boolean")
  ) {
    validatorFault(check.code, [], "must return one boolean for each value");
  }
  // A validator that sorts its values in place answers in that order.
  const verdicts = new Map(
    (given.length === distinct.length ? given : distinct).map((value, index) => [value, results[index]]),
  );
  return tasks.reduce((errors, task) => errors + record(task, verdicts.get(identify(task.value)) === true), 0);
}

/** A job for each task, except that the tasks waiting for one batch validator share theirs. */
export function jobsFor(run: Run, tasks: readonly Task[]): Job[] {
  const batches = new Map<BoundValidator, [Task, ...Task[]]>();
  return tasks.flatMap((task) => {
    const validator = task.awaited?.validator as BoundValidator;
    if (validator.mode !== "batch") return () => askOne(run, task);
    if (batches.get(validator)?.push(task)) return [];
    const batch: [Task] = [task];
    batches.set(validator, batch);
    return () => askAll(run, batch);
  });
}

/** Runs jobs in order, a limited number at a time. None is started once its result could no longer matter. */
export function runJobs(run: Run, jobs: readonly Job[]): Promise<void> {
  const { signal, failFast } = run.options;
  const { concurrency, violations } = run.settings.limits;
  let allowance = failFast ? 0 : violations - run.errors;
  let next = 0;
  const work = async () => {
    while (next < jobs.length && allowance >= 0 && !signal?.aborted) {
      const errors = await (jobs[next++] as Job)();
      allowance -= errors;
    }
  };
  return new Promise((resolve, reject) => {
    const fail = (error: unknown) => {
      next = jobs.length;
      signal?.removeEventListener("abort", abort);
      reject(error);
    };
    const abort = () => fail(signal?.reason);
    signal?.throwIfAborted();
    signal?.addEventListener("abort", abort);
    Promise.all(Array.from({ length: Math.min(concurrency, jobs.length) }, work)).then(() => {
      signal?.removeEventListener("abort", abort);
      resolve();
    }, fail);
  });
}
