import { type Expose, statusOf, ValidationError, type Violation } from "@proviso/core";
import { isFault } from "@proviso/core/adapter";
import { type TRPC_ERROR_CODE_KEY, TRPCError } from "@trpc/server";
import { getHTTPStatusCodeFromError } from "@trpc/server/http";
import { TRPC_ERROR_CODES_BY_KEY } from "@trpc/server/rpc";

/** Read from tRPC, whose versions differ in their codes. PARSE_ERROR is a 400 too. */
const CODES = new Map(
  (Object.keys(TRPC_ERROR_CODES_BY_KEY) as TRPC_ERROR_CODE_KEY[])
    .filter((code) => code !== "PARSE_ERROR")
    .map((code) => [getHTTPStatusCodeFromError(new TRPCError({ code })), code]),
);

/** The errors that refuse a call, each with what its procedure exposes. */
export const refusals = new WeakMap<TRPCError, { readonly expose: Expose | undefined }>();

/** The client's mistake. */
export function refusal(cause: ValidationError, expose: Expose | undefined): TRPCError {
  const error = new TRPCError({ code: CODES.get(statusOf(cause.violations) ?? 400) ?? "BAD_REQUEST", cause });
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
  if (isFault(cause)) return fault(cause);
  if (cause instanceof ValidationError) {
    // tRPC copies the stack of an error that nobody caught, and makes a parser's error a BAD_REQUEST.
    return error.stack === cause.stack || code === "BAD_REQUEST" ? refusal(cause, expose) : error;
  }
  // A schema that was passed straight to `.input()`: its issues are violations.
  const issues = code === "BAD_REQUEST" && "issues" in cause && cause.issues;
  return Array.isArray(issues) && isViolation(issues[0]) ? refusal(new ValidationError(issues), expose) : error;
}
