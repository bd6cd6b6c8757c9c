import { listen, request } from "@proviso/testing/http";
import express5 from "express";
import express4 from "express4";
import { validationErrorHandler } from "../index.js";

export const versions = [
  { version: 4, express: express4 },
  { version: 5, express: express5 },
];

/** Answers with the parts that the handler sees. */
export const echo = (req, res) => res.json({ params: req.params, query: req.query, body: req.body });

/**
 * Serves an app until the test ends, and gives a function that sends it a request. Errors that reach Express's own
 * handler are kept in its `errors`.
 */
export async function serve(express, routes, { handler = validationErrorHandler(), parsers = true } = {}) {
  const app = express().set("env", "test");
  const errors = [];
  if (parsers) app.use(express.json(), express.urlencoded({ extended: false }));
  routes(app);
  if (handler) app.use(handler);
  app.use((error, _req, _res, next) => {
    errors.push(error);
    next(error);
  });
  const origin = await listen(app);
  const send = (path, init) => request(origin + path, init);
  return Object.assign(send, { errors, origin });
}
