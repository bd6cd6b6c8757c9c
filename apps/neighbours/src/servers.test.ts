import { createAdaptorServer } from "@hono/node-server";
import { sValidator } from "@hono/standard-validator";
import {
  email,
  integer,
  literal,
  multipleOf,
  number,
  object,
  string,
  toJsonSchema,
  trim,
  variant,
} from "@proviso/core";
import { json, listen, request } from "@proviso/testing/http";
import Fastify from "fastify";
import { Hono } from "hono";
import { validator as honoValidator } from "hono/validator";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { fastifyAjv } from "../.samples/fastify-ajv.js";
import { fastifyOrders } from "../.samples/fastify-orders.js";
import { honoOrders } from "../.samples/hono-orders.js";
import { search } from "../.samples/hono-search.js";
import { Order, validator } from "../.samples/order.js";
import { brokenStock, draft, listenFastify, order, stockOf } from "./testing/shop.js";

const listenHono = (app) => listen(createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false }));
const messagesOf = ({ body }) => body.violations.map(({ path, message }) => [path, message]);
const stock = stockOf("tea", "jam");

describe.each([
  ["Hono", (stock) => listenHono(honoOrders(stock))],
  ["Fastify", (stock) => listenFastify(fastifyOrders(stock))],
])("Proviso in %s", (_, start) => {
  const post = async (body, headers = {}, given = stock) =>
    request(`${await start(given)}/orders`, json(body, headers));

  it("gives the handler the output, without undeclared keys", async () => {
    const { status, body } = await post({ ...draft, paid: true });
    expect([status, body]).toEqual([201, order]);
  });

  it("refuses with problem details in the request's language, under the group and with the service", async () => {
    const items = [draft.items[0], { sku: "caviar", quantity: 1 }];
    const answer = await post({ ...draft, address: { city: " " }, items }, { "accept-language": "de-CH, en;q=0.5" });
    expect(answer.status).toBe(400);
    expect(answer.headers.get("content-type")).toMatch(/^application\/problem\+json/);
    expect(answer.body.instance).toBe("/orders");
    expect(messagesOf(answer)).toEqual([
      [["address", "city"], "muss ausgefüllt werden"],
      [["items", 1, "sku"], "is sold out"],
    ]);
    expect(answer.text).not.toContain("caviar");
  });

  it("reports a rule on the whole object with an empty path", async () => {
    const answer = await post({ ...draft, items: [{ sku: "tea", quantity: 11 }] });
    expect(messagesOf(answer)).toEqual([[[], "An order holds at most 10 pieces"]]);
  });

  it.each(["{", "null", "[]", ""])("refuses the body %j", async (body) => {
    expect((await post(body)).status).toBe(400);
  });

  it("hides a failed look-up", async () => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    const { status, text } = await post(draft, {}, brokenStock);
    expect(status).toBe(500);
    expect(text).toContain("Internal server error");
    expect(text).not.toMatch(/db-7|inStock/);
  });
});

describe("Hono's sValidator", () => {
  it("reads a query as text", async () => {
    const origin = await listenHono(search);
    expect((await request(`${origin}/search?text=tea&page=2`)).body).toEqual({ text: "tea", page: 2 });
    expect((await request(`${origin}/search?text=tea`)).body).toEqual({ text: "tea", page: 1 });
  });

  it("sends violations without the input", async () => {
    const { status, body } = await request(`${await listenHono(search)}/search?text=tea&page=0`);
    expect([status, body]).toEqual([
      400,
      { violations: [{ code: "min", path: ["page"], message: "must be at least 1", severity: "error" }] },
    ]);
  });

  it("runs a bound schema's look-ups, and repeats the input if it has no hook", async () => {
    const schema = validator.bind(Order, { services: { stock: stockOf("tea") } });
    const origin = await listenHono(new Hono().post("/", sValidator("json", schema), (c) => c.text("taken")));
    expect((await request(origin, json(draft))).body).toEqual({
      success: false,
      data: draft,
      error: [{ code: "inStock", path: ["items", 1, "sku"], message: "is sold out", severity: "error" }],
    });
  });
});

const Patch = object({ name: string().optional() });

it.each([
  ["sValidator", sValidator("json", Patch)],
  ["validator", honoValidator("json", (body) => validator.assertValid(Patch, body))],
])("Hono's %s takes a body of another content type for {}", async (_, middleware) => {
  const origin = await listenHono(new Hono().post("/", middleware, (c) => c.json(c.req.valid("json"))));
  const { status, body } = await request(origin, json({ name: 5 }, { "content-type": "text/plain" }));
  expect([status, body]).toEqual([200, {}]);
});

it("Fastify ignores the output of an async validator compiler", async () => {
  const app = Fastify()
    .setValidatorCompiler(({ schema }) => async (body) => ({
      value: await validator.assertValidAsync(schema, body, { services: { stock } }),
    }))
    .post("/", { schema: { body: Order } }, async ({ body }) => body);
  const sent = { ...draft, paid: true };
  expect((await request(await listenFastify(app), json(sent))).body).toEqual(sent);
});

describe("Fastify's Ajv", () => {
  const valid = { ...draft, email: "Ada@Example.com" };
  const post = async (body) =>
    request(`${await listenFastify(fastifyAjv())}/orders`, json(body, { "accept-language": "de" }));

  it("does not start on the x- keywords", async () => {
    const body = toJsonSchema(Order, { target: "draft-07" });
    const app = Fastify().post("/", { schema: { body } }, async () => "taken");
    await expect(app.ready()).rejects.toThrow('unknown keyword: "x-constraints"');
  });

  it("checks what JSON Schema can say under the group, and gives its first error in English", async () => {
    const { status, body } = await post({ ...valid, address: { city: "" }, items: [{ sku: "", quantity: 1 }] });
    expect(status).toBe(400);
    expect(body.message).toMatch(/^body\/address\/city must [^,]*$/);
  });

  it("runs no rule of the user's, no normaliser and no transform, and keeps undeclared keys", async () => {
    const sent = { ...valid, items: [{ sku: "caviar", quantity: 99 }], paid: true };
    const { status, body } = await post(sent);
    expect([status, body]).toEqual([200, sent]);
  });

  const withAjv = (schema, options) => {
    const body = toJsonSchema(schema, { target: "draft-07", extensions: false });
    return Fastify(options).post("/", { schema: { body } }, async (request) => request.body);
  };

  it("converts null", async () => {
    const origin = await listenFastify(withAjv(object({ name: string(), age: integer() })));
    expect((await request(origin, json({ name: null, age: null }))).body).toEqual({ name: "", age: 0 });
  });

  it.each([
    ["jörg@müller.example", string(email())],
    [" ada@example.com ", string(trim(), email())],
    [0.07, number(multipleOf(0.01))],
  ])("refuses %j, which Proviso takes", async (value, field) => {
    const schema = object({ value: field });
    expect(validator.validate(schema, { value }).valid).toBe(true);
    expect((await request(await listenFastify(withAjv(schema)), json({ value }))).status).toBe(400);
  });

  it("starts on a default inside a variant only without useDefaults", async () => {
    const Drink = variant("kind", [
      object({ kind: literal("tea"), size: string().default("small") }),
      object({ kind: literal("water") }),
    ]);
    await expect(withAjv(Drink).ready()).rejects.toThrow("default is ignored");
    const origin = await listenFastify(withAjv(Drink, { ajv: { customOptions: { useDefaults: false } } }));
    expect((await request(origin, json({ kind: "tea" }))).body).toEqual({ kind: "tea" });
  });
});
