import { openAsBlob } from "node:fs";
import type { AnySchema, Input, Output } from "@proviso/core";
import { type CheckerOptions, RequestChecker, type RequestSchemas, type RequestViolation } from "@proviso/core/adapter";
import type { Request } from "express";
import type { OptionsFor, Probed, SelfSufficient } from "./types.js";
import { removeUploads } from "./uploads.js";

/** What was typed for a value. Any field may be missing, and one that is no object or list may hold anything. */
type Typed<T> = T extends readonly (infer Row)[] | ReadonlySet<infer Row>
  ? readonly (Typed<Row> | undefined)[]
  : T extends Date | Blob | string | number | bigint | boolean
    ? unknown
    : T extends object
      ? { readonly [Key in keyof T]?: Typed<T[Key]> }
      : T;

/** The outcome of `checkRequest`. A valid one's `violations` holds only warnings. */
export type RequestResult<S extends RequestSchemas> = (
  | {
      /** No rule was broken, warnings aside. */
      readonly valid: true;
      /** The output of each part that has a schema. */
      readonly value: { -readonly [Part in keyof S]: Output<Extract<S[Part], AnySchema>> };
    }
  | {
      /** There is at least one error. */
      readonly valid: false;
      /** A refused request has no output. */
      readonly value?: undefined;
    }
) & {
  /** Those of all parts. Each names its part as `in`. */
  readonly violations: readonly RequestViolation[];
  /**
   * Each part as it was typed: nested, with its rows numbered as the violations' paths are. It holds passwords too, so
   * spreading and `JSON.stringify` leave it out.
   */
  readonly submitted: { readonly [Part in keyof S]: Typed<NonNullable<Input<Extract<S[Part], AnySchema>>>> };
  /** The language of the messages. */
  readonly locale: string;
};

/** A request of any route, whatever its path and earlier middleware have made of its types. */
type AnyRequest = Request<unknown, unknown, unknown, unknown>;

/**
 * Checks a request and leaves it as it is, for a form that renders itself again. It rejects only for a server fault.
 *
 * @example
 * import express from "express";
 * express().post("/signup", express.urlencoded(), async (req, res) => {
 *   const result = await checkRequest(req, { body: object({ name: string(notBlank()) }) });
 *   if (result.valid) res.redirect("/welcome");
 *   else res.status(400).render("signup", { typed: result.submitted.body, ...byField(result.violations) });
 * });
 */
export function checkRequest<S extends RequestSchemas, Found = unknown>(
  req: AnyRequest,
  schemas: SelfSufficient<S, Found>,
): Promise<RequestResult<S>>;
export function checkRequest<S extends RequestSchemas, Has = object, Found = unknown>(
  req: AnyRequest,
  schemas: Probed<S, Found>,
  options: OptionsFor<S, Has, Found>,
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
    const outcome = await checker.check(req);
    const { valid, value, violations, locale } = outcome;
    accepted = valid;
    const result = { valid, ...(valid && { value }), violations, locale };
    let submitted: unknown;
    return Object.defineProperty(result, "submitted", { get: () => (submitted ??= outcome.submitted) });
  } finally {
    if (!accepted) await removeUploads(req);
  }
}
