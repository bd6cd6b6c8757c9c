import type { Expose, ValidationError, Violation, WireViolation } from "@proviso/core";

// This file imports nothing at run time, so that the client's entry can use it.

/** What this package knows about a `TRPCError`. It is kept on the error, where another copy of the package finds it too. */
interface Marks {
  /** It refuses a call, and this is what its procedure exposes. */
  readonly "~refusal"?: { readonly expose: Expose | undefined; readonly violations: () => WireViolation[] };
  /** Its cause, in the language of its call. */
  readonly "~wordedCause"?: ValidationError;
}

export const marksOf = (error: Error): Error & Marks => error;

/** Hidden from logs. */
export function mark<Key extends keyof Marks>(error: Error, key: Key, value: Marks[Key]): void {
  Reflect.defineProperty(error, key, { value, configurable: true });
}

const isViolation = (issue: Partial<Violation> | undefined) =>
  typeof issue?.template === "string" && typeof issue.severity === "string" && typeof issue.payload === "object";

/** Tells Proviso's violations from the issues of another library. */
export const areViolations = (issues: unknown): issues is Violation[] =>
  Array.isArray(issues) && isViolation(issues[0]);
