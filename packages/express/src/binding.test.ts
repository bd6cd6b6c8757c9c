import { array, boolean, integer, literal, object, record, string, unknown, variant } from "@proviso/core";
import { json, multipart, urlencoded } from "@proviso/testing/http";
import multer from "multer";
import { describe, expect, test } from "vitest";
import { validateRequest } from "./index.js";
import { echo, serve, versions } from "./testing/serve.js";

const Search = object({
  page: integer().optional(),
  archived: boolean().optional(),
  limit: integer().optional(),
  tag: array(string()).optional(),
  filter: object({ min: integer().optional() }).optional(),
  items: array(object({ sku: string(), qty: integer().optional() })).optional(),
  stock: record(string(), integer()).optional(),
});

const many = Array.from({ length: 150 }, (_, index) => `t${index}`);

describe.each(versions)("Express $version", ({ express }) => {
  describe.each([
    ["a simple query", "query", (app) => app.set("query parser", "simple")],
    ["an extended query", "query", (app) => app.set("query parser", "extended")],
    ["a simple form", "body", (app) => app.use(express.urlencoded({ extended: false })), urlencoded],
    ["an extended form", "body", (app) => app.use(express.urlencoded({ extended: true })), urlencoded],
    ["a multipart form", "body", (app) => app.use(multer().none()), (text) => multipart(...new URLSearchParams(text))],
  ])("%s", (_, part, setUp, encode) => {
    async function submit(fields) {
      const routes = (app) => setUp(app).all("/", validateRequest({ [part]: Search }), echo);
      const send = await serve(express, routes, { parsers: false });
      return encode ? send("/", encode(fields)) : send(`/?${fields}`);
    }

    test.each([
      ["page=3&archived=false&limit=&tag=x", { page: 3, archived: false, tag: ["x"] }],
      ["tag=a&tag=b", { tag: ["a", "b"] }],
      ["tag[]=a", { tag: ["a"] }],
      ["tag[]=a&tag%5B%5D=b", { tag: ["a", "b"] }],
      ["filter[min]=1", { filter: { min: 1 } }],
      ["items[0][sku]=a&items[0][qty]=2&items[3][sku]=b", { items: [{ sku: "a", qty: 2 }, { sku: "b" }] }],
      ["items[][sku]=a&items[][qty]=1", { items: [{ sku: "a", qty: 1 }] }],
      ["tag[4294967294]=a", { tag: ["a"] }],
      ["stock[2031]=4", { stock: { 2031: 4 } }],
      ["__proto__[page]=1&constructor[prototype][page]=1", {}],
    ])("binds %s", async (fields, expected) => {
      expect((await submit(fields)).body[part]).toEqual(expected);
      expect({}.page).toBeUndefined();
    });

    test("refuses several rows without indexes", async () => {
      expect((await submit("items[][sku]=a&items[][sku]=b")).found).toEqual([[part, "items.0.sku", "type"]]);
    });

    test("keeps a long list whole", async () => {
      expect((await submit(many.map((tag) => `tag=${tag}`).join("&"))).body[part]).toEqual({ tag: many });
    });

    test.each([
      ["page=4&page=5", "page"],
      ["page[]=4", "page"],
      ["page=0x10", "page"],
      ["page=1&page[a]=2", "page"],
      ["filter=a&filter=b", "filter"],
    ])("refuses %s", async (fields, path) => {
      expect((await submit(fields)).found).toEqual([[part, path, "type"]]);
    });
  });

  describe("headers", () => {
    const answer = (req, res) => res.json({ all: req.headers, spelt: req.headers["X-Api-Version"] });
    const get = async (schema, headers) =>
      (await serve(express, (app) => app.get("/", validateRequest({ headers: schema }, answer))))("/", { headers });

    test("match in any case, and the undeclared ones stay", async () => {
      const schema = object({ "X-Api-Version": integer(), "x-page": integer().default(1) });
      const { body } = await get(schema, { "X-API-VERSION": "2", authorization: "Bearer t" });
      expect(body.all).toMatchObject({ "x-api-version": 2, "x-page": 1, authorization: "Bearer t", accept: "*/*" });
      expect(Object.keys(body.all)).not.toContain("X-Api-Version");
      expect(body.spelt).toBe(2);
      expect((await get(schema, {})).found).toEqual([["headers", "X-Api-Version", "required"]]);
    });

    test("match in any case in a variant", async () => {
      const schema = variant("X-Kind", [object({ "X-Kind": literal("a"), "X-Size": integer() })]);
      expect((await get(schema, { "x-kind": "a", "x-size": "3" })).body.all["x-size"]).toBe(3);
    });

    test("that are empty are absent", async () => {
      const { body } = await get(object({ "x-page": integer().optional() }), { "x-page": "" });
      expect(body.all).not.toHaveProperty("x-page");
    });

    test("that are lists split at commas outside quotes", async () => {
      const { body } = await get(object({ "x-id": array(integer()), "If-Match": array(string()) }), [
        ["x-id", "1"],
        ["x-id", "2, 3"],
        ["if-match", '"a,b", W/"c"'],
      ]);
      expect(body.all).toMatchObject({ "x-id": [1, 2, 3], "if-match": ['"a,b"', 'W/"c"'] });
    });
  });

  describe("the body", () => {
    const Options = object({ news: boolean().default(false) });
    const post = (body, setup) => serve(express, (app) => app.post("/", validateRequest({ body }), echo), setup);
    const chunked = (text, type) => ({ ...json("", { "content-type": type }), body: new Blob([text]).stream() });

    test.each([
      ["no content type", { method: "POST" }],
      ["a JSON content type", json("")],
    ])("is reported as missing, with %s", async (_, init) => {
      const { status, body, found } = await (await post(Options))("/", init);
      expect([status, body.detail, found]).toEqual([400, "body: is required", [["body", "", "required"]]]);
    });

    test("may be missing if its schema is optional", async () => {
      expect((await (await post(Options.optional()))("/", { method: "POST" })).body).toEqual({ params: {}, query: {} });
    });

    test.each([
      ["an empty object", json({})],
      ["an empty object in chunks", { ...chunked("{}", "application/json"), duplex: "half" }],
      ["a form of unticked boxes", urlencoded("")],
    ])("is present when it is %s", async (_, init) => {
      expect((await (await post(Options))("/", init)).body.body).toEqual({ news: false });
    });

    test.each([
      [json("<a/>", { "content-type": "text/xml; charset=utf-8" }), "has the unsupported content type text/xml"],
      [{ ...chunked("a,b", "text/csv"), duplex: "half" }, "has the unsupported content type text/csv"],
      [multipart(["news", "on"]), "has the unsupported content type multipart/form-data"],
      [json("x", { "content-type": "{required.message}" }), "has the unsupported content type {required.message}"],
      [{ method: "POST", body: new Uint8Array([1]) }, "has no content type"],
    ])("that no parser read gives 415 (%#)", async (init, message) => {
      const { status, body, found } = await (await post(Options))("/", init);
      expect([status, body.detail, found]).toEqual([415, `body: ${message}`, [["body", "", "unsupportedMediaType"]]]);
    });

    test("gives 415 when the app has no parser, and no error handler either", async () => {
      const send = await post(Options, { parsers: false, handler: null });
      expect((await send("/", json({}))).status).toBe(415);
    });

    test("is ignored by a route that has no schema for it", async () => {
      const send = await serve(express, (app) => app.post("/", validateRequest({ query: Search }), echo));
      expect((await send("/", json("<a/>", { "content-type": "text/xml" }))).status).toBe(200);
    });

    test("from a text or raw parser is checked as it is", async () => {
      const length = (req, res) => res.json(req.body.length);
      const send = await serve(
        express,
        (app) => {
          app.post("/text", express.text(), validateRequest({ body: string() }, length));
          app.post("/raw", express.raw({ type: "*/*" }), validateRequest({ body: unknown() }, length));
        },
        { parsers: false },
      );
      expect((await send("/text", json("hello", { "content-type": "text/plain" }))).body).toBe(5);
      expect((await send("/raw", urlencoded("a=1"))).body).toBe(3);
    });
  });
});
