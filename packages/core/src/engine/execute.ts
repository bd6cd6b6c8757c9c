import { invalidDefinition } from "../errors.js";
import type { RunOptions, Settings } from "../model/options.js";
import { startRun } from "../model/run.js";
import type { AnySchema, Origin, Program } from "../model/schema.js";
import { nameOfAsync } from "../plan/deferral.js";
import type { Result } from "../result/violation.js";
import { runDeferred, runDeferredAsync } from "./deferred/run-deferred.js";
import { endEarly, resultOf } from "./outcome.js";
import { programFor } from "./program.js";

const NO_OPTIONS: RunOptions = {};

/** Runs a program. It gives a promise only if the program is async. */
export function runProgram(program: Program, settings: Settings, value: unknown, options: RunOptions, origin?: Origin) {
  const { root } = program;
  if (root.defers) return (root.isAsync ? runDeferredAsync : runDeferred)(program, settings, value, options, origin);
  const run = startRun(settings, options, origin ? origin.root : value, (origin ?? program).titleAt);
  let output: unknown;
  try {
    output = root.walk(value, run, origin?.parent, origin ? origin.key : 0);
  } catch (thrown) {
    endEarly(run, thrown);
  }
  return resultOf(run, output);
}

export function execute(settings: Settings, schema: AnySchema, value: unknown, options = NO_OPTIONS, origin?: Origin) {
  const program = programFor(schema, options.groups, !!options.coerce, settings.codegen);
  if (program.root.isAsync)
    invalidDefinition(`${nameOfAsync(program.root)} is async: use validateAsync or assertValidAsync`);
  return runProgram(program, settings, value, options, origin) as Result<unknown>;
}

export async function executeAsync(
  settings: Settings,
  schema: AnySchema,
  value: unknown,
  options = NO_OPTIONS,
  origin?: Origin,
) {
  const program = programFor(schema, options.groups, !!options.coerce, settings.codegen);
  return runProgram(program, settings, value, options, origin);
}
