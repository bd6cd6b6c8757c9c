import type { RunOptions, Settings } from "../../model/options.js";
import { type DeferredState, type Run, startRun } from "../../model/run.js";
import type { Origin, Program } from "../../model/schema.js";
import { activateRequested } from "../../plan/active-groups.js";
import type { Result, Violation } from "../../result/violation.js";
import { endEarly, resultOf } from "../outcome.js";
import { runJobs } from "./jobs.js";
import { fillIn } from "./pending.js";
import { settle } from "./settle.js";
import { flatten, Pending, Slot } from "./slot.js";

type Runner<R> = (program: Program, settings: Settings, value: unknown, options: RunOptions, origin?: Origin) => R;

const start: Runner<[Run, DeferredState]> = (program, settings, value, options, origin) => {
  const deferred = { activeGroups: activateRequested(program.groups), failures: [], unfinished: [] };
  return [startRun(settings, options, origin ? origin.root : value, (origin ?? program).titleAt, deferred), deferred];
};

function finish(run: Run, { unfinished }: DeferredState, output: unknown): Result<unknown> {
  // If the run ended early, a violation's value may still hold stand-ins.
  unfinished.forEach(fillIn);
  run.entries = flatten(run.entries, (entry): entry is Violation => !(entry instanceof Slot));
  return resultOf(run, output instanceof Pending ? output.value : output);
}

/** Walks, and then does what waited for the steps of a sequence. */
export const runDeferred: Runner<Result<unknown>> = (program, settings, value, options, origin) => {
  const [run, deferred] = start(program, settings, value, options, origin);
  let output: unknown;
  try {
    output = program.root.walk(value, run, origin?.parent, origin?.key ?? 0);
    settle(run, deferred).next();
  } catch (thrown) {
    endEarly(run, thrown);
  }
  return finish(run, deferred, output);
};

/** The same for a program with async work. */
export const runDeferredAsync: Runner<Promise<Result<unknown>>> = async (program, settings, value, given, origin) => {
  // A copy, since the caller may reuse its options while this run waits. By name, since they may be inherited.
  const { locale, failFast, clock, timeZone, signal, services } = given;
  const options = { locale, failFast, clock, timeZone, signal, services, "~onWorded": given["~onWorded"] };
  const [run, deferred] = start(program, settings, value, options, origin);
  let output: unknown;
  try {
    output = program.root.walk(value, run, origin?.parent, origin?.key ?? 0);
    for (const jobs of settle(run, deferred)) await runJobs(run, jobs);
  } catch (thrown) {
    endEarly(run, thrown);
  }
  return finish(run, deferred, output);
};
