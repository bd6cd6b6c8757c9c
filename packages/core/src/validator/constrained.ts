import { invalidDefinition, ReturnValueError } from "../errors.js";
import type { RunOptions, ValidateOptions } from "../model/options.js";
import { type AnySchema, nodeOf } from "../model/schema.js";
import type { Result } from "../result/violation.js";
import { kindOf } from "../value/kind.js";
import { type Fields, isPlainObject, read } from "../value/property.js";
import type { CallOptions } from "./call-options.js";
import { allowRewording } from "./localize.js";
import { isAsync, outputOf } from "./validate.js";
import { createValidator, type Validator } from "./validator.js";

export interface ConstrainedOptions<P, R, Services> extends ValidateOptions {
  /** An object schema whose keys name the parameters, in order. */
  readonly parameters?: P;
  /** A schema for the return value or, if that is a promise, for what it resolves to. */
  readonly returns?: R;
  /** From `createValidator`: it brings bundles, shared services and limits. */
  readonly validator?: Validator<Services>;
}

type Callable = (this: unknown, ...args: unknown[]) => unknown;

/** An object schema's output is a plain object, so it must not stand in for an argument with a class instance in it. */
function holdsInstance(argument: unknown): boolean {
  const values = new Set([argument]);
  for (const value of values) {
    const kind = kindOf(value);
    if (kind === "object" && !isPlainObject(value)) return true;
    const inside =
      kind === "object"
        ? Object.values(value as Fields)
        : ["array", "set", "map"].includes(kind)
          ? (value as unknown[])
          : [];
    for (const item of inside) if (typeof item === "object") values.add(item);
  }
  return false;
}

/**
 * Wraps a function or method. Bad arguments throw a `ValidationError`, and a bad return value a `ReturnValueError`.
 * The function gets the parameters' output (defaults filled in), but an argument with class instances as passed; its return
 * value is passed on unchanged.
 *
 * @throws DefinitionError if a constraint is async and the function is not declared `async`
 * @example
 * const nights = constrained((from: Date, to: Date) => (to.getTime() - from.getTime()) / 86_400_000, {
 *   parameters: object({ from: date(), to: date() }, ordered({ first: "from", second: "to" })),
 * });
 * nights(new Date("2031-03-05"), new Date("2031-03-07")); // => 2
 */
export function constrained<
  F extends (...args: never) => unknown,
  P extends AnySchema = never,
  R extends AnySchema = never,
  Services = object,
>(fn: F, options: ConstrainedOptions<P, R, Services> & NoInfer<NonNullable<CallOptions<P | R, Services>[0]>>): F;
export function constrained(
  fn: Callable,
  {
    parameters,
    returns,
    validator: ownValidator,
    ...given
  }: ConstrainedOptions<AnySchema, AnySchema, object> & RunOptions,
): Callable {
  if (typeof fn !== "function" || /^class\b/.test(Function.prototype.toString.call(fn))) {
    invalidDefinition("constrained takes a function or a method: for a class, wrap a function that calls new");
  }
  const validator = ownValidator ?? createValidator();
  const onWorded: RunOptions["~onWorded"] = (violation, word) =>
    allowRewording(violation, word, ownValidator?.["~catalogs"]);
  const options = given.locale === undefined ? { ...given, "~onWorded": onWorded } : given;
  const node = parameters && nodeOf(parameters, "constrained: parameters");
  if (node && node.type !== "object")
    invalidDefinition("constrained: parameters must be an object(), one key for each");
  const keys = node?.keys ?? [];
  const declaredAsync = Object.prototype.toString.call(fn) === "[object AsyncFunction]";
  if (!declaredAsync && [parameters, returns].some((schema) => schema && isAsync(schema, options))) {
    invalidDefinition(`constrained: declare ${fn.name || "the function"} async, since one of its constraints is`);
  }

  const named = (args: unknown[]) => Object.fromEntries(keys.map((key, index) => [key, args[index]]));
  const converted = (args: unknown[], result: Result<unknown>) => {
    const output = outputOf(result) as Fields;
    const all = [
      ...keys.map((key, index) => (holdsInstance(args[index]) ? args[index] : read(output, key))),
      ...args.slice(keys.length),
    ];
    // Trailing undefined would change `arguments.length`.
    return all.slice(0, Math.max(args.length, all.findLastIndex((arg) => arg !== undefined) + 1));
  };
  const returned = (value: unknown, result: Result<unknown> | undefined) => {
    if (result && !result.valid) throw new ReturnValueError(result.violations);
    return value;
  };

  function wrapped(this: unknown, ...args: unknown[]) {
    const value = fn.apply(
      this,
      parameters ? converted(args, validator.validate(parameters, named(args), options)) : args,
    );
    if (!returns) return value;
    const verify = (settled: unknown) => returned(settled, validator.validate(returns, settled, options));
    return typeof (value as PromiseLike<unknown>)?.then === "function"
      ? (value as PromiseLike<unknown>).then(verify)
      : verify(value);
  }

  async function wrappedAsync(this: unknown, ...args: unknown[]) {
    const checked = parameters
      ? converted(args, await validator.validateAsync(parameters, named(args), options))
      : args;
    const value = await fn.apply(this, checked);
    return returned(value, returns && (await validator.validateAsync(returns, value, options)));
  }

  return Object.defineProperties(declaredAsync ? wrappedAsync : wrapped, {
    name: { value: fn.name },
    length: { value: fn.length },
  });
}
