import { validatorFault, validatorThrew } from "../../errors.js";
import type { Check } from "../../model/check.js";
import type { InitializedValidator } from "../../model/constraint.js";
import { pathOf } from "../../model/container.js";
import type { Job, Run } from "../../model/run.js";
import { Context } from "../context.js";
import { type Verdict, verdictOf } from "../verdict.js";
import type { Task } from "./slot.js";

function record(task: Task, verdict: Verdict): number {
  const awaited = task.awaited as Check;
  task.answer = verdict;
  return +(verdict !== true && awaited === task.check && awaited.rule.severity === "error");
}

async function invoke({ rule, validator }: Check, task: Task, subject: unknown, context: Context) {
  const { isValid } = validator as InitializedValidator;
  try {
    return await isValid(subject, context);
  } catch (error) {
    return validatorThrew(rule.code, pathOf(task.parent, task.key), error);
  }
}

async function askOne(run: Run, task: Task): Promise<number> {
  const check = task.awaited as Check;
  const context = task.inScope(() => new Context(run, task.parent, task.key));
  const result = await invoke(check, task, task.value, context);
  const isPlainPass = result === true && !context.notes;
  return record(task, isPlainPass || verdictOf(check.rule, pathOf(task.parent, task.key), result, context.notes));
}

async function askAll(run: Run, tasks: [Task, ...Task[]]): Promise<number> {
  const check = tasks[0].awaited as Check;
  const dates = new Map<number, Date>();
  const identify = (value: unknown) => {
    if (!(value instanceof Date)) return value;
    if (!dates.has(+value)) dates.set(+value, value);
    return dates.get(+value);
  };
  const seen = new Set<unknown>();
  for (const { value } of tasks) seen.add(identify(value));
  const distinct = [...seen];
  const given = [...distinct];
  const results = await invoke(check, tasks[0], given, new Context(run, undefined, 0));
  if (
    !Array.isArray(results) ||
    results.length !== distinct.length ||
    [...results].some((one) => typeof one !== "boolean")
  ) {
    validatorFault(check.rule.code, [], "must return one boolean for each value");
  }
  // A validator that sorts its values in place answers in that order. One that replaces them keeps their positions.
  const isReordered = given.length === distinct.length && given.every((value) => seen.delete(value));
  const asked = isReordered ? given : distinct;
  const refused = new Set(asked.filter((_, index) => !results[index]));
  return tasks.reduce((errors, task) => errors + record(task, !refused.has(identify(task.value))), 0);
}

/** A job for each task, except that the tasks waiting for one batch validator share theirs. */
export function* jobsFor(run: Run, tasks: readonly Task[]): Generator<Job> {
  const validatorOf = ({ awaited }: Task) => awaited?.validator as InitializedValidator;
  const batches = new Map<InitializedValidator, [Task, ...Task[]]>();
  for (const task of tasks) {
    const validator = validatorOf(task);
    if (validator.mode === "batch" && !batches.get(validator)?.push(task)) batches.set(validator, [task]);
  }
  for (const task of tasks) {
    const batch = batches.get(validatorOf(task));
    if (!batch) yield () => askOne(run, task);
    else if (batch[0] === task) yield () => askAll(run, batch);
  }
}

/** Runs jobs in order, a limited number at a time. None is started once its result could no longer matter. */
export function runJobs(run: Run, jobs: Iterator<Job>): Promise<void> {
  const { signal, failFast } = run.options;
  const { concurrency, violations } = run.settings.limits;
  let allowance = failFast ? 0 : violations - run.errors;
  let running = 0;
  return new Promise((resolve, reject) => {
    const abort = () => fail(signal?.reason);
    const fail = (error: unknown) => {
      allowance = -1;
      signal?.removeEventListener("abort", abort);
      reject(error);
    };
    const finish = (errors: number) => {
      allowance -= errors;
      running--;
      startMore();
    };
    const startMore = () => {
      while (running < concurrency && allowance >= 0) {
        const { done, value: job } = jobs.next();
        if (done) break;
        running++;
        job().then(finish, fail);
      }
      if (running > 0) return;
      signal?.removeEventListener("abort", abort);
      resolve();
    };
    signal?.throwIfAborted();
    signal?.addEventListener("abort", abort);
    startMore();
  });
}
