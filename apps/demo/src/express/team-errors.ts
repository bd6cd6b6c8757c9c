import { validationErrorHandler } from "@proviso/express";
import type { ErrorRequestHandler } from "express";

/**
 * One handler for every route, with the team's own body. The status comes from the violations: it is 409 for a name
 * that is taken, because that constraint's payload says so.
 */
export const teamErrors: ErrorRequestHandler = validationErrorHandler({
  format: ({ violations, detail, instance }) => ({
    message: violations.find(({ severity }) => severity === "error")?.message ?? detail,
    timestamp: new Date().toISOString(),
    path: instance,
  }),
});
