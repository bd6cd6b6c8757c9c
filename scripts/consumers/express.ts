import type { AddressInfo } from "node:net";
import { integer, min, object } from "@proviso/core";
import { type Problem, validateRequest, validationErrorHandler } from "@proviso/express";
import express from "express";

export const adults = validateRequest({ body: object({ age: integer(min(18)) }) });
export const greet = validateRequest({ query: object({ age: integer() }) }, (req, res) => res.json(req.query.age));
export const handler = validationErrorHandler();

const app = express();
app.post("/", express.json(), adults, (req, res) => {
  // @ts-expect-error the body is typed
  req.body.name;
  res.json(req.body.age.toFixed());
});
app.get("/", greet);
app.use(handler);

const server = app.listen(0, "127.0.0.1", async () => {
  const request = { method: "POST", headers: { "content-type": "application/json" }, body: '{"age":3}' };
  const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, request);
  console.log(JSON.stringify(((await response.json()) as Problem).violations));
  server.close();
});
