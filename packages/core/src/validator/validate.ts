import { execute, executeAsync } from "../engine/execute.js";
import { programFor } from "../engine/program.js";
import { ValidationError } from "../errors.js";
import type { RunOptions, ValidateOptions } from "../model/options.js";
import type { AnySchema, Output } from "../model/schema.js";
import type { Result } from "../result/violation.js";
import type { CallOptions } from "./call-options.js";
import { defaultSettings } from "./settings.js";

export function outputOf(result: Result<unknown>): unknown {
  if (!result.valid) throw new ValidationError(result.violations);
  return result.value;
}

/** Checks a value. Bad data gives violations, never an exception. */
export function validate<S extends AnySchema>(schema: S, value: unknown, ...options: CallOptions<S>): Result<Output<S>>;
export function validate(schema: AnySchema, value: unknown, options?: RunOptions): Result<unknown> {
  return execute(defaultSettings, schema, value, options);
}

/** Like `validate`, for a schema that may have async constraints. */
export function validateAsync<S extends AnySchema>(
  schema: S,
  value: unknown,
  ...options: CallOptions<S>
): Promise<Result<Output<S>>>;
export function validateAsync(schema: AnySchema, value: unknown, options?: RunOptions): Promise<Result<unknown>> {
  return executeAsync(defaultSettings, schema, value, options);
}

/** Returns the output, or throws a `ValidationError`. */
export function assertValid<S extends AnySchema>(schema: S, value: unknown, ...options: CallOptions<S>): Output<S>;
export function assertValid(schema: AnySchema, value: unknown, options?: RunOptions): unknown {
  return outputOf(execute(defaultSettings, schema, value, options));
}

/** Like `assertValid`, for a schema that may have async constraints. */
export function assertValidAsync<S extends AnySchema>(
  schema: S,
  value: unknown,
  ...options: CallOptions<S>
): Promise<Output<S>>;
export function assertValidAsync(schema: AnySchema, value: unknown, options?: RunOptions): Promise<unknown> {
  return executeAsync(defaultSettings, schema, value, options).then(outputOf);
}

/** Whether these groups need `validateAsync`. It plans the whole schema, so it also finds any wrong declaration. */
export function isAsync(schema: AnySchema, options?: Pick<ValidateOptions, "groups">): boolean {
  return programFor(schema, options?.groups).async !== undefined;
}
