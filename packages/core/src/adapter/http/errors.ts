import { ValidationError } from "../../errors.js";
import { type Expose, statusOf } from "../../result/wire.js";
import { fact } from "../../value/fact.js";
import { isFault } from "../fault.js";
import { type CheckerOptions, optionsForCall } from "../options.js";
import { type Worded, wordingOf, wordThrown } from "./language.js";
import type { HttpRequest, RequestViolation } from "./request.js";

/** What the route knows about a refusal, and its answer needs. */
interface Origin {
  readonly expose: Expose | undefined;
  /** Set once its messages are in the request's language. */
  readonly language?: Omit<Worded, "error">;
}

export const origins = /* @__PURE__ */ fact<Origin>("refusalOrigin");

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
function isClientError(error: unknown): boolean {
  const { status, statusCode } = Object(error);
  return [status, statusCode].some((code) => typeof code === "number" && code >= 400 && code < 500);
}

/** `optionsForCall`, with what an option throws made a fault, unless it is meant for the client. */
export function optionsForRequest<Request>(
  options: CheckerOptions<Request>,
  request: Request,
): ReturnType<typeof optionsForCall> {
  try {
    return optionsForCall(options, request);
  } catch (cause) {
    throw isClientError(cause) ? cause : fault(cause);
  }
}

/**
 * Readies an error from a handler for the framework. A `ValidationError` gets a `status`, and `expose` for its
 * answer. A fault becomes the `cause` of an "Internal server error" with `status` 500. Others come back as they are.
 * Given a request that was checked with a `validator`, it also words a `ValidationError` in that request's language.
 */
export function toHttpError(error: unknown, expose?: Expose, request?: Pick<HttpRequest, "headers">): unknown {
  if (!(error instanceof ValidationError)) return isFault(error) ? fault(error) : error;
  const origin = origins.get(error) ?? { expose };
  if (origin.language) return error;
  const wording = request && wordingOf(request.headers);
  if (!request || !wording?.validator) return refuse(error, origin);
  const { error: worded, ...language } = wordThrown(error, request.headers, wording);
  return refuse(worded, worded === error ? origin : { ...origin, language });
}
