import { execute, executeAsync } from "../engine/execute.js";
import type { Catalogs } from "../message/catalog.js";
import type { Resolve, RunOptions } from "../model/options.js";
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
  /** For adapters, which find at start-up whether validator classes can be made. */
  readonly "~resolve"?: Resolve | undefined;
  /** Gives the output or the violations, as the function `validate` does. Bad data never throws. */
  validate<S extends AnySchema>(schema: S, value: unknown, ...options: CallOptions<S, Services>): Result<Output<S>>;
  /** Like `validate`, for a schema that may have async constraints. */
  validateAsync<S extends AnySchema>(
    schema: S,
    value: unknown,
    ...options: CallOptions<S, Services>
  ): Promise<Result<Output<S>>>;
  /** Returns the output, or throws a `ValidationError`. */
  assertValid<S extends AnySchema>(schema: S, value: unknown, ...options: CallOptions<S, Services>): Output<S>;
  /** Like `assertValid`, for a schema that may have async constraints. */
  assertValidAsync<S extends AnySchema>(
    schema: S,
    value: unknown,
    ...options: CallOptions<S, Services>
  ): Promise<Output<S>>;
  /** Checks one property, such as `"items[0].sku"`, and all below it. The constraints on its containers do not run. */
  validateProperty<S extends AnySchema>(
    schema: S,
    value: unknown,
    path: string | Path,
    ...options: CallOptions<S, Services>
  ): Result<unknown>;
  /** Like `validateProperty`, for a property that may have async constraints. */
  validatePropertyAsync<S extends AnySchema>(
    schema: S,
    value: unknown,
    path: string | Path,
    ...options: CallOptions<S, Services>
  ): Promise<Result<unknown>>;
  /**
   * A Standard Schema with these options fixed, for form libraries.
   *
   * @example const Signup = createValidator().bind(object({ name: string(notBlank()) }), { failFast: true });
   */
  bind<S extends AnySchema>(schema: S, ...options: CallOptions<S, Services>): StandardSchema<Input<S>, Output<S>>;
}

/**
 * Makes a validator: the validating functions with your languages, services and limits. Every adapter takes one. It is
 * cheap to call and safe to share between requests.
 *
 * @throws DefinitionError for a wrong limit or time zone
 * @example
 * import de from "@proviso/core/locales/de";
 * const validator = createValidator({ bundles: [de] });
 * validator.validate(string(notBlank()), "", { locale: "de" }).violations[0]?.message; // => "muss ausgefüllt werden"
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
    "~resolve": settings.resolve,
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
