import { formatPath, type Path } from "./result/path.js";
import type { Violation } from "./result/violation.js";

/** The first five errors in one line. */
export function summary(violations: readonly Violation[]): string {
  const errors = violations.filter(({ severity }) => severity === "error");
  const lines = errors.slice(0, 5).map(({ path, message }) => (path.length ? `${formatPath(path)}: ` : "") + message);
  return lines.join("; ") + (errors.length > 5 ? `; (+${errors.length - 5})` : "");
}

/** The data broke a rule: the sender's mistake. The message lists the first five errors. */
export class ValidationError extends Error {
  override readonly name: string = "ValidationError";
  readonly violations: readonly Violation[];

  constructor(violations: readonly Violation[]) {
    super(summary(violations));
    this.violations = violations;
  }
}

/** Our own code produced a value that breaks a rule: a server fault, so the message gives nothing away. */
export class ReturnValueError extends Error {
  override readonly name: string = "ReturnValueError";
  readonly violations: readonly Violation[];

  constructor(violations: readonly Violation[]) {
    super("The return value is not valid");
    this.violations = violations;
  }
}

/** A schema, constraint, group or option is declared wrongly. The message says what to change. */
export class DefinitionError extends Error {
  override readonly name: string = "DefinitionError";
}

/** A validator threw or broke its contract. What it threw is in `cause`, never in the message. */
export class ValidatorError extends Error {
  override readonly name: string = "ValidatorError";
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
  return validatorFault(code, path, "threw an error", { cause });
}
