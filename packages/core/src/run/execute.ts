import type { Place } from "../engine/place.js";
import { ENOUGH, EXHAUSTED, recordLimit } from "../engine/report.js";
import { type Run, startRun } from "../engine/run.js";
import { invalidDefinition } from "../errors.js";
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

export const walkRoot = ({ root }: Program, run: Run, value: unknown, origin: Origin | undefined): unknown =>
  root.walk(value, run, origin?.up, origin ? origin.key : 0);

/** Takes in what ended a run early, or throws it on. */
export function stop(run: Run, thrown: unknown): void {
  // A `depth` limit that is set higher than the call stack reaches.
  if (thrown instanceof RangeError && thrown.message.includes("call stack")) recordLimit(run, "depth", []);
  else if (thrown !== ENOUGH && thrown !== EXHAUSTED) throw thrown;
}

export function resultOf(run: Run, output: unknown): Result<unknown> {
  const violations = (run.entries ?? NO_VIOLATIONS) as readonly Violation[];
  if (run.errors === 0) return { valid: true, value: output, violations };
  return { valid: false, violations: run.limit ? [...violations, run.limit] : violations };
}

/** Runs a program. It gives a promise only if the program is async. */
export function perform(program: Program, settings: Settings, value: unknown, options: RunOptions, origin?: Origin) {
  if (program.staged !== undefined) return program.staged(program, settings, value, options, origin);
  const run = startRun(settings, options, origin ? origin.root : value);
  let output: unknown;
  try {
    output = walkRoot(program, run, value, origin);
  } catch (thrown) {
    stop(run, thrown);
  }
  return resultOf(run, output);
}

export function execute(settings: Settings, schema: AnySchema, value: unknown, options = NO_OPTIONS, origin?: Origin) {
  const program = programFor(schema, options.groups, !!options.coerce, settings.codegen);
  if (program.async) invalidDefinition(`${program.async} is async: use validateAsync or assertValidAsync`);
  return perform(program, settings, value, options, origin) as Result<unknown>;
}

export async function executeAsync(
  settings: Settings,
  schema: AnySchema,
  value: unknown,
  options = NO_OPTIONS,
  origin?: Origin,
) {
  return perform(
    programFor(schema, options.groups, !!options.coerce, settings.codegen),
    settings,
    value,
    options,
    origin,
  );
}
