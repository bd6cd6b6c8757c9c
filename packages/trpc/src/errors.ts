import {
  DefinitionError,
  type Expose,
  ReturnValueError,
  statusOf,
  ValidationError,
  ValidatorError,
  type Violation,
} from "@proviso/core";
import { type TRPC_ERROR_CODE_KEY, TRPCError } from "@trpc/server";

// tRPC exports its own table only from a path that it marks as unstable.
const CODES: Readonly<Record<number, TRPC_ERROR_CODE_KEY>> = {
  401: "UNAUTHORIZED",
  402: "PAYMENT_REQUIRED",
  403: "FORBIDDEN",
  404: "NOT_FOUND",
  405: "METHOD_NOT_SUPPORTED",
  408: "TIMEOUT",
  409: "CONFLICT",
  412: "PRECONDITION_FAILED",
  413: "PAYLOAD_TOO_LARGE",
  415: "UNSUPPORTED_MEDIA_TYPE",
  422: "UNPROCESSABLE_CONTENT",
  428: "PRECONDITION_REQUIRED",
  429: "TOO_MANY_REQUESTS",
  499: "CLIENT_CLOSED_REQUEST",
  500: "INTERNAL_SERVER_ERROR",
  501: "NOT_IMPLEMENTED",
  502: "BAD_GATEWAY",
  503: "SERVICE_UNAVAILABLE",
  504: "GATEWAY_TIMEOUT",
};

/** The errors that refuse a call, each with what its procedure exposes. */
export const refusals = new WeakMap<TRPCError, { readonly expose: Expose | undefined }>();

/** The client's mistake. */
export function refusal(cause: ValidationError, expose: Expose | undefined): TRPCError {
  const error = new TRPCError({ code: CODES[statusOf(cause.violations) ?? 400] ?? "BAD_REQUEST", cause });
  refusals.set(error, { expose });
  return error;
}

/** The server's mistake. tRPC sends an error's message, and in development its stack, but never its cause. */
export const fault = (cause: unknown): TRPCError =>
  new TRPCError({ code: "INTERNAL_SERVER_ERROR", message: "Internal server error", cause });

const isViolation = (issue: Partial<Violation> | undefined) =>
  typeof issue?.template === "string" && issue.severity === "error" && typeof issue.payload === "object";

/** The refusal or fault that an error stands for, if tRPC only wrapped one of Proviso's. Others come back as they are. */
export function translate(error: TRPCError, expose: Expose | undefined): TRPCError {
  const { cause, code } = error;
  if (!cause || refusals.has(error) || error.message !== cause.message) return error;
  if (cause instanceof ValidatorError || cause instanceof ReturnValueError || cause instanceof DefinitionError) {
    return fault(cause);
  }
  if (cause instanceof ValidationError) {
    // tRPC copies the stack of an error that nobody caught, and makes a parser's error a BAD_REQUEST.
    return error.stack === cause.stack || code === "BAD_REQUEST" ? refusal(cause, expose) : error;
  }
  // A schema that was passed straight to `.input()`: its issues are violations.
  const issues = code === "BAD_REQUEST" && "issues" in cause && cause.issues;
  return Array.isArray(issues) && isViolation(issues[0]) ? refusal(new ValidationError(issues), expose) : error;
}
