import { STATUS_CODES } from "node:http";
import type { ErrorRequestHandler } from "express";

/** The last handler. Express's own would send the error's stack to the client. */
export const otherErrors: ErrorRequestHandler = (error, _req, res, next) => {
  if (res.headersSent) return next(error);
  const status = error.status >= 400 && error.status < 500 ? error.status : 500;
  if (status === 500) console.error(error);
  res
    .status(status)
    .type("application/problem+json")
    .json({ type: "about:blank", title: STATUS_CODES[status], status });
};
