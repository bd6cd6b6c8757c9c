import { openAsBlob } from "node:fs";
import { DefinitionError, ValidationError } from "@proviso/core";
import {
  type CheckerOptions,
  RequestChecker,
  type RequestOutcome,
  type RequestSchemas,
  type RequestViolation,
  toHttpError,
} from "@proviso/core/adapter";
import type { NextFunction, Request, RequestHandler, Response } from "express";
import { withDeclaration } from "./declaration.js";
import { keepHeaderText } from "./header-text.js";
import type { OptionsFor, OutputOf, Probed, RequestOptions, SelfSufficient } from "./types.js";
import { removeUploads } from "./uploads.js";

type Locals = Response["locals"] & { warnings: readonly RequestViolation[] };

type InAnyCase<Headers> = Headers & { [Name in keyof Headers as Lowercase<Name & string>]: Headers[Name] };

type Params<S> = OutputOf<S, "params", Request["params"]>;
type Query<S> = OutputOf<S, "query", Request["query"]>;
type Body<S> = OutputOf<S, "body", Request["body"]>;

/** A request whose parts have the output types of the schemas `S`. */
export type ValidatedRequest<S extends RequestSchemas> = Request<Params<S>, unknown, Body<S>, Query<S>, Locals> &
  (S extends { headers: unknown } ? { headers: InAnyCase<OutputOf<S, "headers", unknown>> } : unknown);

/** A handler for requests that have passed the schemas `S`. */
export type ValidatedHandler<S extends RequestSchemas> = (
  req: ValidatedRequest<S>,
  res: Response<unknown, Locals>,
  next: NextFunction,
) => unknown;

// The next two are interfaces, so that users' declaration files name them and not the packages behind Express's types.

/** What `validateRequest` returns without a handler. */
export interface ValidationMiddleware<S extends RequestSchemas> {
  // Express accepts a handler if any signature fits, and infers a route's types from the last.
  (req: object, res: object, next: NextFunction): void;
  // It mentions only the parts that it checks, so that Express infers the others from the route as usual.
  (
    req: { [Part in keyof S & ("params" | "query" | "body")]: OutputOf<S, Part, unknown> },
    res: { locals: Locals },
    next: NextFunction,
  ): void;
}

/** What `validateRequest` returns with a handler: a plain `RequestHandler`. */
export interface GuardedHandler extends RequestHandler {}

function accept(req: Request, res: Response, schemas: RequestSchemas, outcome: RequestOutcome): void {
  const sent = schemas.headers && { ...req.headers };
  outcome.applyTo(req);
  if (sent) keepHeaderText(req, res, sent);
  const { locals } = res;
  const earlier: unknown = locals.warnings;
  locals.warnings = Array.isArray(earlier) ? [...earlier, ...outcome.violations] : outcome.violations;
}

/** Aborts if the client leaves before it has its answer. */
function signalOf(res: Response): AbortSignal {
  const controller = new AbortController();
  res.once("close", () => res.writableEnded || controller.abort());
  return controller.signal;
}

function reject(req: Request, next: NextFunction, error: unknown): void {
  const removing = removeUploads(req);
  if (removing) removing.then(() => next(error));
  else next(error);
}

/** Tells the options from the handler. One that is out of place would be ignored, and its rules with it. */
function argumentsOf(rest: readonly unknown[]): [CheckerOptions<Request> & RequestOptions, RequestHandler | undefined] {
  const [options, handler, ...others] = typeof rest[0] === "function" ? [undefined, ...rest] : rest;
  const areOptions = typeof (options ?? {}) === "object" && !Array.isArray(options);
  if (!areOptions || (handler !== undefined && typeof handler !== "function") || others.some(Boolean)) {
    throw new DefinitionError("validateRequest takes the schemas, then any options, then one handler");
  }
  // The signatures of validateRequest have typed both.
  return [options ?? {}, handler as RequestHandler | undefined];
}

// `next()` with nothing would go on to the next handler, as if all were well.
const asError = (thrown: unknown) => thrown || new Error("A handler failed without giving a reason");

/**
 * Checks a request's params, query, headers and body, and replaces them with their converted values. Warnings go to
 * `res.locals.warnings`, and a refusal to `next` as a `ValidationError`. Given a handler, it calls that instead of
 * `next`, with every part typed. Add `validationErrorHandler` to answer refusals.
 *
 * @throws DefinitionError at once, if a schema is declared wrongly or the arguments are out of order
 * @example
 * import express from "express";
 * const Team = object({ id: integer(min(1)) });
 * express().get("/teams/:id", validateRequest({ params: Team }, (req, res) => res.json({ id: req.params.id })));
 */
export function validateRequest<S extends RequestSchemas, Found = unknown>(
  schemas: SelfSufficient<S, Found>,
): NoInfer<ValidationMiddleware<S>>;
export function validateRequest<S extends RequestSchemas, Found = unknown>(
  schemas: SelfSufficient<S, Found>,
  handler: NoInfer<ValidatedHandler<S>>,
): GuardedHandler;
export function validateRequest<S extends RequestSchemas, Has = object, Found = unknown>(
  schemas: Probed<S, Found>,
  options: OptionsFor<S, Has, Found>,
): NoInfer<ValidationMiddleware<S>>;
export function validateRequest<S extends RequestSchemas, Has = object, Found = unknown>(
  schemas: Probed<S, Found>,
  options: OptionsFor<S, Has, Found>,
  handler: NoInfer<ValidatedHandler<S>>,
): GuardedHandler;
export function validateRequest(schemas: RequestSchemas, ...rest: unknown[]): unknown {
  const [options, handler] = argumentsOf(rest);
  const checker = new RequestChecker(schemas, options, openAsBlob);

  const fail = (req: Request, next: NextFunction, thrown: unknown) => reject(req, next, asError(thrown));
  const failInHandler = (req: Request, next: NextFunction, thrown: unknown) => {
    const error = toHttpError(asError(thrown), options.expose, req);
    if (error instanceof ValidationError) reject(req, next, error);
    else next(error);
  };

  const proceed = (req: Request, res: Response, next: NextFunction, outcome: RequestOutcome) => {
    if (!outcome.valid) return reject(req, next, outcome.toError());
    try {
      accept(req, res, schemas, outcome);
    } catch (thrown) {
      return fail(req, next, thrown);
    }
    if (!handler) return next();
    try {
      const returned: unknown = handler(req, res, next);
      // Express 4 ignores a handler's promise.
      if (returned instanceof Promise) returned.catch((thrown) => failInHandler(req, next, thrown));
    } catch (thrown) {
      failInHandler(req, next, thrown);
    }
  };

  const middleware = function validateRequest(req: Request, res: Response, next: NextFunction): void {
    let checking: RequestOutcome | Promise<RequestOutcome>;
    let signal: AbortSignal | undefined;
    try {
      checking = checker.check(req, () => {
        signal = signalOf(res);
        return signal;
      });
    } catch (thrown) {
      fail(req, next, thrown);
      return;
    }
    if (!(checking instanceof Promise)) {
      proceed(req, res, next, checking);
      return;
    }
    checking
      .then((outcome) => proceed(req, res, next, outcome))
      // A client that has left needs no answer.
      .catch((thrown) => (signal?.aborted && thrown === signal.reason ? removeUploads(req) : fail(req, next, thrown)));
  };
  return withDeclaration(middleware, { schemas, groups: options.groups, openapi: options.openapi });
}
