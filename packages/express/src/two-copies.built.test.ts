import * as p from "@proviso/core";
import de from "@proviso/core/locales/de";
import { json, multipart } from "@proviso/testing/http";
import { installedAgain } from "@proviso/testing/installed-again";
import express from "express";
import multer from "multer";
import { expect, test } from "vitest";
import { validateRequest, validationErrorHandler } from "./index.js";
import { openApi } from "./openapi/index.js";
import { echo, serve } from "./testing/serve.js";

const require = installedAgain("express");
const other = { ...require("@proviso/core"), ...require("@proviso/express") };
const validator = p.createValidator({ bundles: [de] });
const inGerman = { "accept-language": "de" };

test("the other copy is one", () => {
  expect([other.object === p.object, other.validateRequest === validateRequest]).toEqual([false, false]);
});

test("the other copy's schema is enforced, and documented", async () => {
  const body = other.object({ e: other.string(other.email()) });
  const app = express().post("/", validateRequest({ body }), echo);
  const send = await serve(express, (outer) => outer.use(app));
  expect((await send("/", json({ e: "bad" }))).found).toEqual([["body", "e", "email"]]);
  const routers = { "/": express().post("/", other.validateRequest({ body })) };
  const { content } = openApi({ info: { title: "", version: "" }, routers }).paths["/"].post.requestBody;
  expect(content["application/json"].schema.properties.e.format).toBe("email");
});

test("the other copy's error handler answers with what the route exposes, in its language", async () => {
  const check = validateRequest({ query: p.object({ n: p.integer(p.min(2)) }) }, { validator, expose: ["attributes"] });
  const send = await serve(express, (app) => app.get("/", check), { handler: other.validationErrorHandler() });
  const { status, headers, body } = await send("/?n=1", { headers: inGerman });
  expect([status, headers.get("content-language")]).toEqual([400, "de"]);
  expect(body.violations).toMatchObject([{ in: "query", code: "min", attributes: { value: 2 } }]);
});

test.each([
  ["this", validationErrorHandler],
  ["the other", other.validationErrorHandler],
])("the other copy's ValidationError keeps its status, and is worded for the route, by %s handler", async (_, make) => {
  const taken = () => {
    const payload = { status: 409 };
    throw new other.ValidationError([other.violation(other.notBlank({ payload }))]);
  };
  const bundles = [{ locale: "de", messages: { "notBlank.message": "vergeben" } }];
  const options = { validator: p.createValidator({ bundles }) };
  const routes = (app) =>
    app.get("/in", validateRequest({}, options, taken)).get("/after", validateRequest({}, options), taken);
  const send = await serve(express, routes, { handler: make() });
  for (const path of ["/in", "/after"]) {
    const { status, body } = await send(path, { headers: inGerman });
    expect([status, body.violations[0].message]).toEqual([409, "vergeben"]);
  }
});

test("the other copy's fault is hidden", async () => {
  const send = await serve(express, (app) =>
    app.get("/", () => {
      throw new other.DefinitionError("secret");
    }),
  );
  const { status, text } = await send("/");
  expect([status, text.includes("secret")]).toEqual([500, false]);
});

test("a file joins the body once, and a header keeps its text, through checks of both copies", async () => {
  const schemas = (name) => ({
    body: p.object({ cv: p.file() }),
    headers: p.object({ [name]: p.array(p.string()) }),
  });
  const send = await serve(express, (app) =>
    app.post("/", multer().any(), validateRequest(schemas("x-a")), other.validateRequest(schemas("x-b")), (req, res) =>
      res.json([req.body.cv.name, req.get("x-a"), req.get("x-b")]),
    ),
  );
  const form = multipart(["cv", new File(["text"], "cv.txt")]);
  expect((await send("/", { ...form, headers: { "x-a": "1, 2", "x-b": "3" } })).body).toEqual(["cv.txt", "1, 2", "3"]);
});
