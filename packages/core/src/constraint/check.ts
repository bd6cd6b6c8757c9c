import { invalidDefinition } from "../errors.js";
import type { AnyConstraint, Constraint, ConstraintOptions } from "../model/constraint.js";
import { constraintOf } from "../model/constraint.js";
import type { ValidatorContext } from "../model/context.js";
import { type Path, toPath } from "../result/path.js";
import { defineConstraint } from "./define.js";
import type { Literal } from "./define-types.js";

/** The options of `check` and `checkAsync`. */
export interface CheckOptions<Field extends string = string, Value = unknown> extends ConstraintOptions {
  /** The violation's code; `check` if left out. */
  readonly code?: string;
  /** Where to report, relative to the value. */
  readonly path?: (keyof Value & string) | (string & {}) | number | Path;
  /** The fields that the predicate looks at, so that it still runs when another field has a wrong type. */
  readonly reads?: readonly Field[];
}

function oneOff(mode: "sync" | "async", predicate: unknown, options: CheckOptions = {}): AnyConstraint {
  const { code = "check", path, reads, ...common } = options;
  if (typeof predicate !== "function") invalidDefinition(`Constraint ${code}: pass a predicate, (value) => boolean`);
  // The signatures of `check` and `checkAsync` have typed the predicate.
  const factory = defineConstraint({
    name: code,
    mode,
    messages: { "check.message": "is not valid", ...(code !== "check" && { [`${code}.message`]: "{check.message}" }) },
    ...(reads && { reads }),
    validatedBy: { any: () => predicate },
  } as never) as (options: ConstraintOptions) => AnyConstraint;
  return constraintOf({ ...factory(common)["~usage"], ...(path !== undefined && { path: toPath(path) }) });
}

/**
 * A rule for one place, without a definition. The predicate returns true for a good value, and never sees null or
 * undefined. If it throws, the run throws a `ValidatorError`.
 *
 * @example
 * const Seats = integer(check((seats) => seats % 2 === 0, { message: "must be even" }));
 * validate(Seats, 3).violations[0]?.message; // => "must be even"
 */
export function check<Value, Services = unknown, Field extends string = never>(
  predicate: (value: Value, context: ValidatorContext<Services>) => boolean,
  options?: CheckOptions<Field, NoInfer<Value>>,
): Constraint<Value, NoInfer<Services>, NoInfer<Literal<Field>>> & { readonly "~sees"?: (value: Value) => void };
export function check(predicate: unknown, options?: CheckOptions): AnyConstraint {
  return oneOff("sync", predicate, options);
}

/**
 * Like `check`, for a predicate that returns a promise. It runs only if the value has passed its sync constraints, and
 * needs `validateAsync` or an adapter.
 *
 * @example
 * const isFree = async (name: string) => name !== "ada"; // your query
 * const Username = string(checkAsync(isFree, { message: "is taken" }));
 * (await validateAsync(Username, "ada")).violations[0]?.message; // => "is taken"
 */
export function checkAsync<Value, Services = unknown, Field extends string = never>(
  predicate: (value: Value, context: ValidatorContext<Services>) => PromiseLike<boolean>,
  options?: CheckOptions<Field, NoInfer<Value>>,
): Constraint<Value, NoInfer<Services>, NoInfer<Literal<Field>>> & { readonly "~sees"?: (value: Value) => void };
export function checkAsync(predicate: unknown, options?: CheckOptions): AnyConstraint {
  return oneOff("async", predicate, options);
}
