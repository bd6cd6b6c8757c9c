import { type Run, type Staging, startRun } from "../engine/run.js";
import { isAsyncCheck } from "../extended/composition.js";
import type { Apply } from "../plan/check.js";
import { requestLanes } from "../plan/lanes.js";
import { allChecks, defers, type Plan, reachable } from "../plan/plan.js";
import type { Result, Violation } from "../result/violation.js";
import { resultOf, stop, walkRoot } from "../run/execute.js";
import type { Program, Staged } from "../run/program.js";
import { kinds } from "../value/kind.js";
import { runJobs } from "./jobs.js";
import { fillIn, finishLater } from "./pending.js";
import { settle } from "./settle.js";
import { flatten, Pending, Slot, Task } from "./slot.js";
import { converting } from "./steps.js";

/**
 * Finds the work that has to wait until after the walk and, if there is any, makes the program do it. Whatever can
 * cause such work carries this function as `~stage`: a sequence, an async wrapped schema, and the mechanics
 * of `defineConstraint`.
 */
export type Stage = (program: Program, plans: readonly Plan[]) => void;

const defer: Apply = (run, check, value, up, key) => void new Task(run, check, value, up, key);

function markDeferred(plan: Plan): void {
  for (const check of allChecks(plan)) {
    const lanes = plan.lanes.filter(({ group }) => check.rule.groups?.includes(group));
    check.deferred = isAsyncCheck(check) || lanes.every(({ step }) => step);
  }
}

const isAsyncValue = ({ node }: Plan) => !!node["~stage"];

/** Marks a plan whose output is complete only once an async `fromStandard` inside it has answered. */
function markWaiting(plan: Plan): void {
  if (!reachable(plan).some(isAsyncValue)) return;
  plan.finish = finishLater;
  if (isAsyncValue(plan)) return;
  // A list's length is known at once, but an answer can remove an object's field or merge a set's elements.
  const isCounted = plan.node.type !== "object" && plan.node.type !== "set";
  for (const check of kinds.flatMap((kind) => plan.checks[kind] ?? [])) {
    check.deferred ||= !(isCounted && check.reads?.length === 0);
  }
}

function start(...[{ groups }, settings, value, options, origin]: Parameters<Staged>): [Run, Staging] {
  const run = startRun(settings, options, origin ? origin.root : value);
  run.staging = { lanes: requestLanes(groups), failures: [], unfinished: [] };
  // Any error may fail a step.
  run.room = 0;
  return [run, run.staging];
}

function finish(run: Run, { unfinished }: Staging, output: unknown): Result<unknown> {
  // If the run ended early, a violation's value may still hold stand-ins.
  unfinished.forEach(fillIn);
  run.entries = flatten(run.entries, (entry): entry is Violation => !(entry instanceof Slot));
  return resultOf(run, output instanceof Pending ? output.value : output);
}

const runSync: Staged = (program, settings, value, options, origin) => {
  const [run, staging] = start(program, settings, value, options, origin);
  let output: unknown;
  try {
    output = walkRoot(program, run, value, origin);
    settle(run, staging).next();
  } catch (thrown) {
    stop(run, thrown);
  }
  return finish(run, staging, output);
};

const runAsync: Staged = async (program, settings, value, given, origin) => {
  // A copy, since the caller may reuse its options while this run waits. By name, since they may be inherited.
  const { locale, failFast, clock, timeZone, signal, services } = given;
  const options = { locale, failFast, clock, timeZone, signal, services };
  const [run, staging] = start(program, settings, value, options, origin);
  let output: unknown;
  try {
    output = walkRoot(program, run, value, origin);
    for (const jobs of settle(run, staging)) await runJobs(run, jobs);
  } catch (thrown) {
    stop(run, thrown);
  }
  return finish(run, staging, output);
};

export const stage: Stage = (program, plans) => {
  const hasAsyncValue = plans.some(isAsyncValue);
  plans.forEach(markDeferred);
  if (hasAsyncValue) plans.forEach(markWaiting);
  if (!plans.some(defers)) return;
  const checks = plans.flatMap(allChecks);
  for (const check of checks) if (check.deferred) check.apply = defer;
  for (const plan of plans) if (plan.node.hops.length > 0) plan.around = converting;
  program.async = hasAsyncValue ? "fromStandard" : checks.find(isAsyncCheck)?.rule.code;
  program.staged = program.async ? runAsync : runSync;
};
