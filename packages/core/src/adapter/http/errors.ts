import { ValidationError } from "../../errors.js";
import { type Expose, statusOf } from "../../result/wire.js";
import { isFault } from "../fault.js";
import type { RequestViolation } from "./request.js";

/** What the route knows about a refusal, and its answer needs. */
export interface Origin {
  readonly expose: Expose | undefined;
  /** Unknown for an error that a handler threw. */
  readonly locale?: string;
  /** Whether Accept-Language had a say. */
  readonly negotiated?: boolean;
}

export const origins = new WeakMap<ValidationError, Origin>();

function refuse(error: ValidationError, origin: Origin): ValidationError {
  origins.set(error, origin);
  // Express's default handler, and most that teams write, go by `status`.
  return "status" in error ? error : Object.assign(error, { status: statusOf(error.violations) ?? 400 });
}

/** The client's mistake. Its message names the part too, except for a field of the body. */
export function refusal(violations: readonly RequestViolation[], origin: Origin): ValidationError {
  const named = violations.map((one) =>
    one.in === "body" && one.path.length > 0 ? one : { ...one, path: [one.in, ...one.path] },
  );
  return refuse(Object.assign(new ValidationError(named), { violations }), origin);
}

/** The server's mistake. Outside production, Express sends the client an error's stack, but never its cause. */
export const fault = (cause: unknown): Error =>
  Object.assign(new Error("Internal server error", { cause }), { status: 500 });

/** Whether an error has a 4xx status, where frameworks look for one. */
export function isClientError(error: unknown): boolean {
  const { status, statusCode } = Object(error);
  return [status, statusCode].some((code) => typeof code === "number" && code >= 400 && code < 500);
}

/**
 * Readies an error from a handler for the framework. A `ValidationError` gets a `status`, and `expose` for its
 * answer. A fault becomes the `cause` of an "Internal server error" with `status` 500. Others come back as they are.
 */
export function toHttpError(error: unknown, expose?: Expose): unknown {
  if (error instanceof ValidationError) return origins.has(error) ? error : refuse(error, { expose });
  return isFault(error) ? fault(error) : error;
}
