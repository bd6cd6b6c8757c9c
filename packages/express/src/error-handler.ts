import { DefinitionError } from "@proviso/core";
import { type Problem, type ProblemOptions, problemResponse, toHttpError } from "@proviso/core/adapter";
import type { ErrorRequestHandler, Request } from "express";
import { removeUploads } from "./uploads.js";

/** The options of `validationErrorHandler`. */
export interface ErrorHandlerOptions extends ProblemOptions {
  /** The language for violations that a handler throws, where the route chose none. By default, Accept-Language decides. */
  readonly locale?: ((req: Request) => string | null | undefined) | undefined;
  /** Makes a body of your own, which is sent as `application/json`. */
  readonly format?: ((problem: Problem, req: Request, error: Error) => unknown) | undefined;
}

/** What `validationErrorHandler` returns. An interface, so that users' declaration files can name it. */
export interface ValidationErrorHandler extends ErrorRequestHandler {}

/**
 * Answers a `ValidationError`, and the client errors of body-parser and multer, with problem details. Other errors pass
 * on; a fault of Proviso's passes on as the `cause` of an error that gives nothing away. Put it after the routes.
 *
 * @throws DefinitionError if `status` is not from 400 to 599
 * @example
 * import express from "express";
 * express().use(validationErrorHandler({ status: 422 }));
 */
export function validationErrorHandler(options: ErrorHandlerOptions = {}): ValidationErrorHandler {
  const { status = 400, format } = options;
  if (!Number.isInteger(status) || status < 400 || status > 599) {
    throw new DefinitionError("validationErrorHandler: status is from 400 to 599");
  }

  return (error, req, res, next) => {
    if (res.headersSent) return next(error);
    const locale = () => options.locale?.(req);
    const response = problemResponse(error, { url: req.originalUrl, headers: req.headers, locale }, options);
    if (!response) return next(toHttpError(error));
    const { problem, language, negotiated } = response;
    const send = () => {
      res.status(problem.status);
      if (language) res.set("Content-Language", language);
      if (negotiated) res.vary("Accept-Language");
      if (format) res.type("application/json").json(format(problem, req, error));
      else res.type("application/problem+json").json(problem);
    };
    const removing = removeUploads(req);
    if (removing) removing.then(send).catch(next);
    else send();
  };
}
