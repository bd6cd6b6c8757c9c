import type { WireViolation } from "@proviso/core";
import { areViolations, marksOf } from "./marks.js";

const SERVER_ERROR = /^(?:INTERNAL_SERVER_ERROR|NOT_IMPLEMENTED|BAD_GATEWAY|SERVICE_UNAVAILABLE|GATEWAY_TIMEOUT)$/;

/** The error of a `createCaller` has met no formatter. This finds in it what `withViolations` would have sent. */
function ofServerCall(error: Error & { readonly code?: string }): WireViolation[] {
  const { "~refusal": refusal, "~wordedCause": cause = error.cause } = marksOf(error);
  if (refusal) return refusal.violations();
  if (!(cause instanceof Error) || cause.name === "ReturnValueError") return [];
  // tRPC copies the stack of an error that nobody caught. A 5xx that the handler chose is no refusal.
  if (SERVER_ERROR.test(`${error.code}`) && error.stack !== cause.stack) return [];
  const found = "issues" in cause ? error.code === "BAD_REQUEST" && cause.issues : Reflect.get(cause, "violations");
  if (!areViolations(found)) return [];
  return found.map(({ code, path, message, severity, key }) => ({
    code,
    path: [...path],
    message,
    severity,
    ...(key && { key }),
  }));
}

/**
 * The violations in an error from a tRPC client or from `createCaller`, or none if it is another kind of error.
 *
 * @example
 * const messagesFor = (error: unknown) => byField(violationsOf(error)).fields;
 * messagesFor(new Error("offline")); // => {}
 */
export function violationsOf(error: unknown): WireViolation[] {
  if (error instanceof Error && error.name === "TRPCError") return ofServerCall(error);
  // Anything can be thrown, and only `withViolations` puts a list here.
  const violations = (error as { data?: { violations?: unknown } } | null | undefined)?.data?.violations;
  return Array.isArray(violations) ? violations : [];
}
