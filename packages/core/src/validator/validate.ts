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

/**
 * Checks a value, and gives the output or the violations. Bad data never throws, and the value is never changed.
 *
 * @throws DefinitionError if the schema is declared wrongly, or has an async constraint: then use `validateAsync`
 * @throws ValidatorError if a validator or transform of yours throws
 * @example
 * const result = validate(object({ age: integer(min(18)) }), { age: 7 });
 * if (result.valid) console.log(result.value.age);
 * result.violations.map(({ path, message }) => [path, message]); // => [[["age"], "must be at least 18"]]
 */
export function validate<S extends AnySchema>(schema: S, value: unknown, ...options: CallOptions<S>): Result<Output<S>>;
export function validate(schema: AnySchema, value: unknown, options?: RunOptions): Result<unknown> {
  return execute(defaultSettings, schema, value, options);
}

/**
 * Like `validate`, for a schema that may have async constraints. Bad data never rejects.
 *
 * @throws DefinitionError as a rejection, if the schema is declared wrongly
 * @throws ValidatorError as a rejection, if a validator or transform of yours throws or rejects
 * @example
 * const Username = string(checkAsync(async (name) => name !== "ada", { message: "is taken" }));
 * (await validateAsync(Username, "ada")).violations[0]?.message; // => "is taken"
 */
export function validateAsync<S extends AnySchema>(
  schema: S,
  value: unknown,
  ...options: CallOptions<S>
): Promise<Result<Output<S>>>;
export function validateAsync(schema: AnySchema, value: unknown, options?: RunOptions): Promise<Result<unknown>> {
  return executeAsync(defaultSettings, schema, value, options);
}

/**
 * Checks a value, and returns the output. Warnings are dropped.
 *
 * @throws ValidationError for bad data, with its `violations`
 * @throws DefinitionError if the schema is declared wrongly, or has an async constraint: then use `assertValidAsync`
 * @throws ValidatorError if a validator or transform of yours throws
 * @example
 * const Settings = object({ PORT: integer(range({ min: 1, max: 65535 })).default(3000) });
 * assertValid(Settings, { PORT: "8080" }, { coerce: true }); // => { PORT: 8080 }
 */
export function assertValid<S extends AnySchema>(schema: S, value: unknown, ...options: CallOptions<S>): Output<S>;
export function assertValid(schema: AnySchema, value: unknown, options?: RunOptions): unknown {
  return outputOf(execute(defaultSettings, schema, value, options));
}

/**
 * Like `assertValid`, for a schema that may have async constraints.
 *
 * @throws ValidationError as a rejection, for bad data. Other rejections are those of `validateAsync`
 * @example await assertValidAsync(string(checkAsync(async (name) => name !== "ada")), "grace"); // => "grace"
 */
export function assertValidAsync<S extends AnySchema>(
  schema: S,
  value: unknown,
  ...options: CallOptions<S>
): Promise<Output<S>>;
export function assertValidAsync(schema: AnySchema, value: unknown, options?: RunOptions): Promise<unknown> {
  return executeAsync(defaultSettings, schema, value, options).then(outputOf);
}

/**
 * Whether these groups need `validateAsync`. It plans the whole schema, so it also serves as a check at start-up.
 *
 * @throws DefinitionError if the schema is declared wrongly
 * @example isAsync(string(checkAsync(async (name) => name !== "ada"))); // => true
 */
export function isAsync(schema: AnySchema, options?: Pick<ValidateOptions, "groups" | "coerce">): boolean {
  return programFor(schema, options?.groups, !!options?.coerce).root.isAsync;
}
