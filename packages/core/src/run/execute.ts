import { runJobs } from "../engine/jobs.js";
import type { Place } from "../engine/place.js";
import { ENOUGH, EXHAUSTED, recordLimit } from "../engine/report.js";
import { Run } from "../engine/run.js";
import { settle } from "../engine/settle.js";
import { flatten, Pending, Slot } from "../engine/slot.js";
import { invalidDefinition } from "../errors.js";
import { requestLanes } from "../plan/lanes.js";
import type { Key } from "../result/path.js";
import type { Result, Violation } from "../result/violation.js";
import type { AnySchema } from "../schema/types.js";
import { type Program, programFor } from "./program.js";
import type { RunOptions, Settings } from "./settings.js";

/** Where a value is, when only a part of the input is validated. */
export interface Origin {
  readonly root: unknown;
  readonly up: Place | undefined;
  readonly key: Key;
}

const NO_OPTIONS: RunOptions = {};
const NO_VIOLATIONS: readonly Violation[] = Object.freeze([]);

function start(program: Program, settings: Settings, options: RunOptions, root: unknown): Run {
  options.signal?.throwIfAborted();
  const run = new Run(settings, options, root);
  if (program.staged) run.staging = { lanes: requestLanes(program.groups), failures: [], unfinished: [] };
  return run;
}

function stop(run: Run, thrown: unknown): void {
  // A `depth` limit that is set higher than the call stack reaches.
  if (thrown instanceof RangeError && thrown.message.includes("call stack")) recordLimit(run, "depth", []);
  else if (thrown !== ENOUGH && thrown !== EXHAUSTED) throw thrown;
}

function resultOf(run: Run, output: unknown): Result<unknown> {
  const entries = run.staging
    ? flatten(run.entries, (entry): entry is Violation => !(entry instanceof Slot))
    : run.entries;
  const violations = (entries ?? NO_VIOLATIONS) as readonly Violation[];
  if (run.errors === 0) return { valid: true, value: output, violations };
  return { valid: false, violations: run.limit ? [...violations, run.limit] : violations };
}

export function execute(settings: Settings, schema: AnySchema, value: unknown, options = NO_OPTIONS, origin?: Origin) {
  const program = programFor(schema, options.groups, !!options.coerce, settings.codegen);
  if (program.async) invalidDefinition(`${program.async} is async: use validateAsync or assertValidAsync`);
  const run = start(program, settings, options, origin ? origin.root : value);
  let output: unknown;
  try {
    output = program.root.walk(value, run, origin?.up, origin ? origin.key : 0);
    if (run.staging) settle(run, run.staging).next();
  } catch (thrown) {
    stop(run, thrown);
  }
  return resultOf(run, output);
}

export async function executeAsync(
  settings: Settings,
  schema: AnySchema,
  value: unknown,
  options = NO_OPTIONS,
  origin?: Origin,
) {
  const program = programFor(schema, options.groups, !!options.coerce, settings.codegen);
  if (!program.async) return execute(settings, schema, value, options, origin);
  // A copy, since the caller may reuse its options while this run waits.
  const run = start(program, settings, { ...options }, origin ? origin.root : value);
  let output: unknown;
  try {
    output = program.root.walk(value, run, origin?.up, origin ? origin.key : 0);
    if (run.staging) for (const jobs of settle(run, run.staging)) await runJobs(run, jobs);
  } catch (thrown) {
    stop(run, thrown);
  }
  return resultOf(run, output instanceof Pending ? output.value : output);
}
