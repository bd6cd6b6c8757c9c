import type { RunOptions, Settings } from "../../model/options.js";
import { type DeferredState, startRun } from "../../model/run.js";
import type { Origin, Program } from "../../model/schema.js";
import { activateRequested } from "../../plan/active-groups.js";
import type { Result, Violation } from "../../result/violation.js";
import { endEarly, resultOf } from "../outcome.js";
import { runJobs } from "./jobs.js";
import { settle } from "./settle.js";
import { flatten, isSlot } from "./slot.js";

type Runner<R> = (program: Program, settings: Settings, value: unknown, options: RunOptions, origin?: Origin) => R;

/** Walks, and then does what waited. It yields whenever it has to wait for jobs. */
const runInSteps: Runner<Generator<Promise<void>, Result<unknown>>> = function* (
  program,
  settings,
  value,
  options,
  origin,
) {
  const deferred: DeferredState = { activeGroups: activateRequested(program.groups), failures: [], unfinished: [] };
  const run = startRun(settings, options, origin ? origin.root : value, (origin ?? program).titleAt, deferred);
  let output: unknown;
  try {
    output = program.root.walk(value, run, origin?.parent, origin?.key ?? 0);
    for (const jobs of settle(run, deferred)) yield runJobs(run, jobs);
  } catch (thrown) {
    endEarly(run, thrown);
  }
  // If the run ended early, a violation's value may still hold stand-ins.
  if (deferred.answers) output = deferred.answers.fillIn(deferred, output);
  run.entries = flatten(run.entries, (entry): entry is Violation => !isSlot(entry));
  return resultOf(run, output);
};

/** For a program whose work waits only for the steps of a sequence, and so has no jobs. */
export const runDeferred: Runner<Result<unknown>> = (...args) => runInSteps(...args).next().value as Result<unknown>;

export const runDeferredAsync: Runner<Promise<Result<unknown>>> = async (program, settings, value, given, origin) => {
  // A copy, since the caller may reuse its options while this run waits. By name, since they may be inherited.
  const { locale, failFast, clock, timeZone, signal, services } = given;
  const steps = runInSteps(
    program,
    settings,
    value,
    { ...given, locale, failFast, clock, timeZone, signal, services },
    origin,
  );
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    await step.value;
  }
};
