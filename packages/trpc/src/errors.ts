import { type Expose, statusOf, toWire, ValidationError } from "@proviso/core";
import { isFault } from "@proviso/core/adapter";
import { type TRPC_ERROR_CODE_KEY, TRPCError } from "@trpc/server";
import { getHTTPStatusCodeFromError } from "@trpc/server/http";
import { TRPC_ERROR_CODES_BY_KEY } from "@trpc/server/rpc";
import { areViolations, mark, marksOf } from "./marks.js";

/** Read from tRPC, whose versions differ in their codes. PARSE_ERROR is a 400 too. */
const CODES = new Map(
  (Object.keys(TRPC_ERROR_CODES_BY_KEY) as TRPC_ERROR_CODE_KEY[])
    .filter((code) => code !== "PARSE_ERROR")
    .map((code) => [getHTTPStatusCodeFromError(new TRPCError({ code })), code]),
);

/** The client's mistake. */
export function refusal(cause: ValidationError, expose: Expose | undefined): TRPCError {
  const error = new TRPCError({ code: CODES.get(statusOf(cause.violations) ?? 400) ?? "BAD_REQUEST", cause });
  mark(error, "~refusal", { expose, violations: () => toWire(cause.violations, { expose }) });
  return error;
}

/** The server's mistake. tRPC sends an error's message, and in development its stack, but never its cause. */
export const fault = (cause: unknown): TRPCError =>
  new TRPCError({ code: "INTERNAL_SERVER_ERROR", message: "Internal server error", cause });

/** The refusal or fault that an error stands for, if tRPC only wrapped one of Proviso's. Others come back as they are. */
export function translate(error: TRPCError, expose: Expose | undefined): TRPCError {
  const { cause, code } = error;
  if (!cause || marksOf(error)["~refusal"] || error.message !== cause.message) return error;
  if (isFault(cause)) return fault(cause);
  if (cause instanceof ValidationError) {
    // tRPC copies the stack of an error that nobody caught, and makes a parser's error a BAD_REQUEST.
    return error.stack === cause.stack || code === "BAD_REQUEST" ? refusal(cause, expose) : error;
  }
  // A schema that was passed straight to `.input()`: its issues are violations.
  const issues = code === "BAD_REQUEST" && "issues" in cause && cause.issues;
  return areViolations(issues) ? refusal(new ValidationError(issues), expose) : error;
}
