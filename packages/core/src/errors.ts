import { formatPath, type Path } from "./result/path.js";
import type { Violation } from "./result/violation.js";

/** The first five errors in one line. */
export function summary(violations: readonly Violation[]): string {
  const errors = violations.filter(({ severity }) => severity === "error");
  const lines = errors.slice(0, 5).map(({ path, message }) => (path.length ? `${formatPath(path)}: ` : "") + message);
  return lines.join("; ") + (errors.length > 5 ? `; (+${errors.length - 5})` : "");
}

/** A program may hold several copies of core. Each one's `instanceof` takes the others' errors too. */
class SharedError extends Error {
  override readonly name: string = Reflect.get(this.constructor, "~error");

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore-start lint/complexity/noThisInStatic: it is the class on the right of `instanceof`
    // A user's subclass has no name of its own, and is told by its prototype as usual.
    if (!Object.hasOwn(this, "~error")) return super[Symbol.hasInstance](value);
    const Class = typeof value === "object" && value?.constructor;
    return typeof Class === "function" && Reflect.get(Class, "~error") === Reflect.get(this, "~error");
    // biome-ignore-end lint/complexity/noThisInStatic: see above
  }
}

/**
 * The data broke a rule: the sender's mistake. The message lists the first five errors. `assertValid` throws it, and an
 * adapter answers one that a handler throws as a refusal.
 *
 * @example
 * try {
 *   assertValid(integer(min(1)), 0);
 * } catch (error) {
 *   if (error instanceof ValidationError) console.log(toWire(error.violations));
 * }
 */
export class ValidationError extends SharedError {
  static readonly "~error" = "ValidationError";
  /** All that were found, warnings included. */
  readonly violations: readonly Violation[];

  constructor(violations: readonly Violation[]) {
    super(summary(violations));
    this.violations = violations;
  }
}

/**
 * Our own code produced a value that breaks a rule: a server fault, so the message gives nothing away.
 *
 * @example
 * const stock = constrained(async () => -1, { returns: integer(min(0)) });
 * await stock().catch((error) => error instanceof ReturnValueError); // => true
 */
export class ReturnValueError extends SharedError {
  static readonly "~error" = "ReturnValueError";
  /** What is wrong with the value. They are for your log, and no adapter sends them. */
  readonly violations: readonly Violation[];

  constructor(violations: readonly Violation[]) {
    super("The return value is not valid");
    this.violations = violations;
  }
}

/**
 * A schema, constraint, group or option is declared wrongly. The message says what to change.
 *
 * @example
 * try {
 *   size({ min: 5, max: 1 });
 * } catch (error) {
 *   if (error instanceof DefinitionError) console.log(error.message);
 * }
 */
export class DefinitionError extends SharedError {
  static readonly "~error" = "DefinitionError";
}

/**
 * A validator threw or broke its contract. What it threw is in `cause`, never in the message.
 *
 * @example
 * const Name = string(checkAsync(() => Promise.reject("offline")));
 * await validateAsync(Name, "ada").catch((error) => error instanceof ValidatorError && error.cause); // => "offline"
 */
export class ValidatorError extends SharedError {
  static readonly "~error" = "ValidatorError";
}

export function invalidDefinition(message: string, options?: ErrorOptions): never {
  throw new DefinitionError(message, options);
}

export function validatorFault(code: string, path: Path, problem: string, options?: ErrorOptions): never {
  throw new ValidatorError(
    `The validator of ${code}${path.length ? ` at ${formatPath(path)}` : ""} ${problem}`,
    options,
  );
}

export function validatorThrew(code: string, path: Path, cause: unknown): never {
  // A validator class that cannot be made is a mistake in the set-up.
  if (cause instanceof DefinitionError && "~isSetUp" in cause) throw cause;
  return validatorFault(code, path, "threw an error", { cause });
}
