import { DefinitionError, statusOf, toWire, ValidationError, ValidatorError, type Violation } from "@proviso/core";
import { GraphQLError } from "graphql";
import type { Settings } from "../options.js";

/** The client's error. It has no `originalError`, which would make Yoga mask it. */
export function badInput(violations: readonly Violation[], context: unknown, { expose, formatError }: Settings): Error {
  const status = statusOf(violations);
  const error = new GraphQLError(new ValidationError(violations).message, {
    extensions: {
      code: "BAD_USER_INPUT",
      violations: toWire(violations, { expose }),
      ...(status !== undefined && { http: { status } }),
    },
  });
  // Not `??`: a decision whose error is false would be a pass.
  return formatError?.(error, { violations, context }) || error;
}

/** The error of a mutation field that is not run because the arguments of the field at `key` were refused. */
export function notRun(key: string, context: unknown, { formatError }: Settings): Error {
  const error = new GraphQLError(`Not run, because the arguments of ${key} are not valid`, {
    extensions: { code: "BAD_USER_INPUT", violations: [] },
  });
  return formatError?.(error, { violations: [], context }) || error;
}

/** The server's error, with a message that is safe on a server which masks nothing. */
export function fault(cause: unknown, signal?: AbortSignal): Error {
  const isMeant = cause instanceof ValidatorError || cause instanceof GraphQLError;
  if (isMeant || (cause instanceof Error && cause === signal?.reason)) return cause;
  return new ValidatorError("Validation could not be completed", { cause });
}

/** The decision where the server's set-up leaves no way to check. Only the server learns the problem. */
export const uncheckable = (problem: string) => ({ error: fault(new DefinitionError(problem)), isFault: true });
