import { execute, executeAsync } from "../engine/execute.js";
import type { Catalogs } from "../message/catalog.js";
import type { RunOptions } from "../model/options.js";
import type { AnySchema, Input, Output } from "../model/schema.js";
import type { StandardSchema } from "../model/standard-schema.js";
import type { Path } from "../result/path.js";
import type { Result } from "../result/violation.js";
import type { CallOptions } from "./call-options.js";
import { onProperty } from "./property.js";
import { settingsOf, type ValidatorOptions } from "./settings.js";
import { standardProps } from "./standard.js";
import { outputOf } from "./validate.js";

/** The validating functions, with bundles, services and limits fixed. They need no `this`. */
export interface Validator<Services = object> {
  /** The language of a call that names none. */
  readonly locale: string;
  /** The languages that it has messages for, its own first. */
  readonly locales: readonly string[];
  /** Exists only for the type checker. */
  readonly "~services"?: Services;
  /** For adapters, which word violations again in a request's language. */
  readonly "~catalogs"?: Catalogs;
  validate<S extends AnySchema>(schema: S, value: unknown, ...options: CallOptions<S, Services>): Result<Output<S>>;
  validateAsync<S extends AnySchema>(
    schema: S,
    value: unknown,
    ...options: CallOptions<S, Services>
  ): Promise<Result<Output<S>>>;
  assertValid<S extends AnySchema>(schema: S, value: unknown, ...options: CallOptions<S, Services>): Output<S>;
  assertValidAsync<S extends AnySchema>(
    schema: S,
    value: unknown,
    ...options: CallOptions<S, Services>
  ): Promise<Output<S>>;
  validateProperty<S extends AnySchema>(
    schema: S,
    value: unknown,
    path: string | Path,
    ...options: CallOptions<S, Services>
  ): Result<unknown>;
  validatePropertyAsync<S extends AnySchema>(
    schema: S,
    value: unknown,
    path: string | Path,
    ...options: CallOptions<S, Services>
  ): Promise<Result<unknown>>;
  /** A Standard Schema with these options fixed, for form libraries. */
  bind<S extends AnySchema>(schema: S, ...options: CallOptions<S, Services>): StandardSchema<Input<S>, Output<S>>;
}

/**
 * Makes a validator. It is cheap to call and safe to share between requests.
 *
 * @example const validator = createValidator({ bundles: [de], services: { users } });
 */
export function createValidator<Services extends object = object>(
  options?: ValidatorOptions<Services>,
): Validator<Services>;
export function createValidator(validatorOptions: ValidatorOptions = {}): unknown {
  const settings = settingsOf(validatorOptions);
  return {
    locale: settings.catalogs.locale,
    locales: Object.freeze(settings.catalogs.locales),
    "~catalogs": settings.catalogs,
    validate: (schema: AnySchema, value: unknown, options?: RunOptions) => execute(settings, schema, value, options),
    validateAsync: (schema: AnySchema, value: unknown, options?: RunOptions) =>
      executeAsync(settings, schema, value, options),
    assertValid: (schema: AnySchema, value: unknown, options?: RunOptions) =>
      outputOf(execute(settings, schema, value, options)),
    assertValidAsync: (schema: AnySchema, value: unknown, options?: RunOptions) =>
      executeAsync(settings, schema, value, options).then(outputOf),
    validateProperty: (schema: AnySchema, value: unknown, path: string | Path, options?: RunOptions) =>
      onProperty(execute, settings, schema, value, path, options),
    validatePropertyAsync: async (schema: AnySchema, value: unknown, path: string | Path, options?: RunOptions) =>
      onProperty(executeAsync, settings, schema, value, path, options),
    bind: (schema: AnySchema, options?: RunOptions) => ({
      "~standard": standardProps(settings, schema, { ...options }),
    }),
  };
}
