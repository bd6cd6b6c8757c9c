import { once } from "node:events";
import express5 from "express";
import express4 from "express4";
import { onTestFinished } from "vitest";
import { validationErrorHandler } from "../index.js";

export const versions = [
  { version: 4, express: express4 },
  { version: 5, express: express5 },
];

/** Answers with the parts that the handler sees. */
export const echo = (req, res) => res.json({ params: req.params, query: req.query, body: req.body });

export const json = (body, headers = {}) => ({
  method: "POST",
  headers: { "content-type": "application/json", ...headers },
  body: typeof body === "string" ? body : JSON.stringify(body),
});

export const urlencoded = (body) => json(body, { "content-type": "application/x-www-form-urlencoded" });

export function multipart(...entries) {
  const body = new FormData();
  for (const [name, value] of entries) body.append(name, value);
  return { method: "POST", body };
}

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
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  const origin = `http://127.0.0.1:${server.address().port}`;

  async function send(path, init) {
    const response = await fetch(origin + path, init);
    const text = await response.text();
    const body = response.headers.get("content-type")?.includes("json") ? JSON.parse(text) : undefined;
    const found = body?.violations?.map((violation) => [violation.in, violation.path.join("."), violation.code]);
    return { status: response.status, headers: response.headers, text, body, found };
  }
  return Object.assign(send, { errors, origin });
}
