import { STATUS_CODES } from "node:http";
import { DefinitionError, type Expose, statusOf, toWire, ValidationError, type WireViolation } from "@proviso/core";
import type { ErrorRequestHandler, Request, Response } from "express";
import { origins, translate } from "./errors.js";
import { answerTo } from "./parser-errors.js";
import type { RequestPart, RequestViolation } from "./types.js";
import { removeUploads, uploadsOf } from "./uploads.js";

/** Problem details, as in RFC 9457. */
export interface Problem {
  type: string;
  title: string;
  status: number;
  detail: string;
  /** The request's path, without its query. */
  instance: string;
  /** Empty for a body that could not be parsed. One that was thrown deeper in the app has no `in`. */
  violations: (WireViolation & { in?: RequestPart })[];
}

export interface ErrorHandlerOptions {
  /** The status for violations whose payloads name none; 400 if left out. */
  readonly status?: number | undefined;
  /** Sends these parts of a violation too, where the route does not say. */
  readonly expose?: Expose | undefined;
  /** Makes a body of your own, which is sent as `application/json`. */
  readonly format?: ((problem: Problem, req: Request, error: Error) => unknown) | undefined;
}

/** What `validationErrorHandler` returns. An interface, so that users' declaration files can name it. */
export interface ValidationErrorHandler extends ErrorRequestHandler {}

function problemOf(req: Request, status: number, detail: string, violations: Problem["violations"]): Problem {
  const [instance = ""] = req.originalUrl.split("?", 1);
  return { type: "about:blank", title: STATUS_CODES[status] ?? "Bad Request", status, detail, instance, violations };
}

function describeRefusal(error: ValidationError, req: Request, res: Response, options: ErrorHandlerOptions): Problem {
  const { expose = options.expose, locale, negotiated } = origins.get(error) ?? {};
  if (locale) res.set("Content-Language", locale);
  if (negotiated) res.vary("Accept-Language");
  const sources: readonly Partial<RequestViolation>[] = error.violations;
  const violations = toWire(error.violations, { expose }).map((violation, index) => {
    const part = sources[index]?.in;
    return part ? { in: part, ...violation } : violation;
  });
  return problemOf(req, statusOf(error.violations) ?? options.status ?? 400, error.message, violations);
}

/**
 * Answers a `ValidationError`, and the client errors of body-parser and multer, with problem details. Other errors
 * pass on; a fault of Proviso's passes on as the `cause` of an error that gives nothing away.
 *
 * @example app.use(validationErrorHandler({ status: 422 }));
 */
export function validationErrorHandler(options: ErrorHandlerOptions = {}): ValidationErrorHandler {
  const { status = 400, format } = options;
  if (!Number.isInteger(status) || status < 400 || status > 599) {
    throw new DefinitionError("validationErrorHandler: status is from 400 to 599");
  }

  const send = (problem: Problem, req: Request, res: Response, error: Error) => {
    res.status(problem.status);
    if (format) res.type("application/json").json(format(problem, req, error));
    else res.type("application/problem+json").json(problem);
  };

  return (error, req, res, next) => {
    if (res.headersSent) return next(error);
    if (error instanceof ValidationError) {
      const answer = () => send(describeRefusal(error, req, res, options), req, res, error);
      if (uploadsOf(req).length > 0) removeUploads(req).then(answer).catch(next);
      else answer();
      return;
    }
    const answer = answerTo(error, req);
    if (!answer) return next(translate(error));
    send(problemOf(req, ...answer, []), req, res.set("Content-Language", "en"), error);
  };
}
