import { strictEqual } from "node:assert";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { array, assertValid, integer, min, object } from "@proviso/core";
import { type Problem, validateRequest, validationErrorHandler } from "@proviso/express";
import { openApi } from "@proviso/express/openapi";
import express from "express";

const Person = object({ age: integer(min(18)) });

export const adults = validateRequest({ body: Person });
export const sum = validateRequest(
  { params: object({ start: integer() }), query: object({ add: array(integer()) }) },
  (req, res) => res.json(req.query.add.reduce((total, one) => total + one, req.params.start)),
);
export const handler = validationErrorHandler();

const app = express();
app.post("/", express.json(), express.urlencoded({ extended: true }), adults, (req, res) => {
  // @ts-expect-error the body is typed
  req.body.name;
  res.json(req.body.age + 1);
});
app.get("/sum/:start", sum);
// The adapter has to know an error of the application's copy of core.
app.get("/thrown", () => assertValid(Person, { age: 3 }));
app.use(handler);

export const document = openApi({ info: { title: "Sums", version: "1" }, routers: { "/": app } });

export async function use() {
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");

  async function answerTo(path: string, request?: RequestInit) {
    const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`, request);
    const body = await response.json();
    return `${response.status} ${response.ok ? body : (body as Problem).violations.map(({ message }) => message)}`;
  }
  const json = (body: string) => ({ method: "POST", headers: { "content-type": "application/json" }, body });

  try {
    strictEqual(Object.keys(document.paths).join(" "), "/ /sum/{start}");
    strictEqual(await answerTo("/", json('{"age":20}')), "200 21");
    strictEqual(await answerTo("/", json('{"age":3}')), "400 must be at least 18");
    strictEqual(await answerTo("/", { method: "POST", body: new URLSearchParams("age=20") }), "200 21");
    strictEqual(await answerTo("/sum/1?add=2&add=3"), "200 6");
    strictEqual(await answerTo("/thrown"), "400 must be at least 18");
  } finally {
    server.close();
    server.closeAllConnections();
  }
}
