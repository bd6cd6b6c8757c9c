import { ValidationError } from "@proviso/core";
import type { NextFunction, Request, RequestHandler, Response } from "express";
import { ABANDONED, Checker, type CheckerOptions, joined, type Outcome } from "./checker.js";
import { refusal, translate } from "./errors.js";
import { writeHeaders } from "./headers.js";
import type { OptionsFor, OutputOf, RequestSchemas, RequestViolation, SelfSufficient } from "./types.js";
import { removeUploads, uploadsOf } from "./uploads.js";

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

function write(req: Request, res: Response, schemas: RequestSchemas, { value, violations, hasFiles }: Outcome): void {
  // The route declares its parameters, so those that the schema lacks are kept for other middleware.
  if (schemas.params) req.params = Object.assign(req.params, value.params);
  // In Express 5, `query` is a getter.
  if (schemas.query) {
    Object.defineProperty(req, "query", { value: value.query, writable: true, enumerable: true, configurable: true });
  }
  if (schemas.headers) writeHeaders(req, schemas.headers, value.headers ?? {});
  if (schemas.body) {
    req.body = value.body;
    if (hasFiles) joined.add(req);
  }
  const { locals } = res;
  const earlier: unknown = locals.warnings;
  locals.warnings = Array.isArray(earlier) ? [...earlier, ...violations] : violations;
}

function reject(req: Request, next: NextFunction, error: unknown): void {
  // A client that has left needs no answer.
  const pass = () => error === ABANDONED || next(error);
  if (uploadsOf(req).length > 0) removeUploads(req).then(pass);
  else pass();
}

// `next()` with nothing would go on to the next handler, as if all were well.
const asError = (thrown: unknown) => thrown || new Error("A handler failed without giving a reason");

/**
 * Checks a request's params, query, headers and body, and replaces them with their converted values. Warnings go to
 * `res.locals.warnings`, and a refusal to `next` as a `ValidationError`. Given a handler, it calls that instead of
 * `next`, with every part typed.
 *
 * @example app.get("/teams/:id", auth, validateRequest({ params: Team, query: Page }, (req, res) => { … }));
 */
export function validateRequest<S extends RequestSchemas>(schemas: SelfSufficient<S>): NoInfer<ValidationMiddleware<S>>;
export function validateRequest<S extends RequestSchemas>(
  schemas: SelfSufficient<S>,
  handler: NoInfer<ValidatedHandler<S>>,
): GuardedHandler;
export function validateRequest<S extends RequestSchemas, Has = object>(
  schemas: S,
  options: OptionsFor<S, Has>,
): NoInfer<ValidationMiddleware<S>>;
export function validateRequest<S extends RequestSchemas, Has = object>(
  schemas: S,
  options: OptionsFor<S, Has>,
  handler: NoInfer<ValidatedHandler<S>>,
): GuardedHandler;
export function validateRequest(schemas: RequestSchemas, second?: unknown, third?: unknown): unknown {
  // The signatures above have typed both.
  const options = (typeof second === "function" ? {} : (second ?? {})) as CheckerOptions;
  const handler = (typeof second === "function" ? second : third) as RequestHandler | undefined;
  const { expose } = options;
  const checker = new Checker(schemas, options);

  const fail = (req: Request, next: NextFunction, thrown: unknown) => reject(req, next, asError(thrown));
  const failInHandler = (req: Request, next: NextFunction, thrown: unknown) => {
    const error = translate(asError(thrown), expose);
    if (error instanceof ValidationError) reject(req, next, error);
    else next(error);
  };

  const proceed = (req: Request, res: Response, next: NextFunction, outcome: Outcome) => {
    if (!outcome.valid) {
      const origin = { expose, locale: checker.languageOf(outcome), negotiated: outcome.negotiated };
      return reject(req, next, refusal(outcome.violations, origin));
    }
    write(req, res, schemas, outcome);
    if (!handler) return next();
    try {
      const returned: unknown = handler(req, res, next);
      // Express 4 ignores a handler's promise.
      if (returned instanceof Promise) returned.catch((thrown) => failInHandler(req, next, thrown));
    } catch (thrown) {
      failInHandler(req, next, thrown);
    }
  };

  return function validateRequest(req: Request, res: Response, next: NextFunction): void {
    let checking: Outcome | Promise<Outcome>;
    try {
      checking = checker.check(req, res);
    } catch (thrown) {
      fail(req, next, thrown);
      return;
    }
    if (!(checking instanceof Promise)) proceed(req, res, next, checking);
    else checking.then((outcome) => proceed(req, res, next, outcome)).catch((thrown) => fail(req, next, thrown));
  };
}
