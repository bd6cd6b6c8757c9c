import { openAsBlob } from "node:fs";
import type { AnySchema, Output } from "@proviso/core";
import { type CheckerOptions, RequestChecker, type RequestSchemas, type RequestViolation } from "@proviso/core/adapter";
import type { Request } from "express";
import type { OptionsFor, SelfSufficient } from "./types.js";
import { removeUploads } from "./uploads.js";

/** The outcome of `checkRequest`. A valid one's `violations` holds only warnings. */
export type RequestResult<S extends RequestSchemas> = (
  | { readonly valid: true; readonly value: { -readonly [Part in keyof S]: Output<Extract<S[Part], AnySchema>> } }
  | { readonly valid: false; readonly value?: undefined }
) & {
  readonly violations: readonly RequestViolation[];
  /** The language of the messages. */
  readonly locale: string;
};

/** A request of any route, whatever its path and earlier middleware have made of its types. */
type AnyRequest = Request<unknown, unknown, unknown, unknown>;

/**
 * Checks a request and leaves it as it is, for a form that renders itself again. It rejects only for a server fault.
 *
 * @example const result = await checkRequest(req, { body: Account });
 */
export function checkRequest<S extends RequestSchemas>(
  req: AnyRequest,
  schemas: SelfSufficient<S>,
): Promise<RequestResult<S>>;
export function checkRequest<S extends RequestSchemas, Has = object>(
  req: AnyRequest,
  schemas: S,
  options: OptionsFor<S, Has>,
): Promise<RequestResult<S>>;
export async function checkRequest(
  given: AnyRequest,
  schemas: RequestSchemas,
  options: CheckerOptions<Request> = {},
): Promise<unknown> {
  // The checker takes every part as unknown.
  const req = given as Request;
  let accepted = false;
  try {
    const checker = new RequestChecker(schemas, options, openAsBlob);
    // No abort when the client leaves: in Express 4, a rejection that a handler does not catch ends the process.
    const { valid, value, violations, locale } = await checker.check(req);
    accepted = valid;
    return { valid, ...(valid && { value }), violations, locale };
  } finally {
    if (!accepted) await removeUploads(req);
  }
}
