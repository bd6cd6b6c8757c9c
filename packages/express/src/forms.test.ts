import * as p from "@proviso/core";
import { boundForms } from "@proviso/testing/forms";
import { json, multipart, urlencoded } from "@proviso/testing/http";
import multer from "multer";
import { describe, expect, test } from "vitest";
import { checkRequest, validateRequest } from "./index.js";
import { echo, serve, versions } from "./testing/serve.js";

const { array, integer, object, string } = p;

const Order = object({
  items: array(object({ sku: string(p.notBlank()), qty: integer() })),
  tags: array(string()).default([]),
});

describe.each(versions)("Express $version", ({ express }) => {
  test("any value binds back from a multipart form, in any style of names", async () => {
    const forms = boundForms();
    const send = await serve(express, (app) => {
      for (const [at, { schema }] of forms.entries())
        app.post(`/${at}`, multer().none(), validateRequest({ body: schema }), echo);
    });
    for (const [at, { fields, value }] of forms.entries()) {
      expect((await send(`/${at}`, multipart(...fields))).body.body, `${fields}`).toEqual(value);
    }
  });

  test("a file joins its row, and a quoted key keeps its dots", async () => {
    const body = object({
      rows: array(object({ photo: p.file(), n: integer() })),
      labels: p.record(string(), string()),
    });
    const send = await serve(express, (app) =>
      app.post("/", multer().any(), validateRequest({ body }), ({ body }, res) =>
        res.json([body.rows[0].photo.name, body.rows[0].n, body.labels]),
      ),
    );
    const form = multipart(["rows[2].photo", new File(["x"], "a.png")], ["rows.2.n", "1"], ['labels["a.b"]', "c"]);
    expect((await send("/", form)).body).toEqual(["a.png", 1, { "a.b": "c" }]);
  });

  test("rows whose names the extended parser has cut are refused, where the text is gone", async () => {
    const routes = (app) =>
      app.post("/", express.urlencoded({ extended: true }), validateRequest({ body: Order }), echo);
    const send = await serve(express, routes, { parsers: false });
    expect((await send("/", urlencoded("items[0].sku=a"))).found).toEqual([["body", "items.0", "type"]]);
  });

  test("a later check sees the output, and not the cut names again", async () => {
    const first = validateRequest({ query: Order.transform(({ items }) => ({ items: items.length })) });
    const second = validateRequest({ query: object({ items: integer() }) });
    const send = await serve(express, (app) => app.set("query parser", "extended").get("/", first, second, echo));
    expect((await send("/?items[0].sku=a&items[0].qty=1")).body.query).toEqual({ items: 1 });
  });

  test("an edit form clears, unticks and changes only what it sends", async () => {
    const body = object({
      name: string(p.notBlank()),
      news: p.boolean(),
      at: p.dateInput(),
      address: object({ city: string(), floor: integer().nullable() }),
    }).partial({ deep: true, keepEmpty: true });
    const validator = p.createValidator({ timeZone: "Europe/Zurich" });
    const send = await serve(express, (app) => app.post("/", validateRequest({ body }, { validator }), echo));
    const edit = (fields) => send("/", urlencoded(fields));
    expect((await edit("news=false&news=on&at=2031-03-05T10:00&address.floor=")).body.body).toEqual({
      news: true,
      at: "2031-03-05T09:00:00.000Z",
      address: { floor: null },
    });
    expect((await edit("news=false")).body.body).toEqual({ news: false });
    expect((await edit("name=")).found).toEqual([["body", "name", "notBlank"]]);
  });

  test("dotted names bind in a variant inside a variant", async () => {
    const card = (brand, field) => object({ by: p.literal("card"), brand: p.literal(brand), extra: field });
    const cards = p.variant("brand", [card("a", array(string())), card("b", p.record(string(), string()))]);
    const query = object({ pay: p.variant("by", [cards, object({ by: p.literal("cash") })]) });
    const send = await serve(express, (app) => app.get("/", validateRequest({ query }), echo));
    const extraOf = async (brand) =>
      (await send(`/?pay.by=card&pay.brand=${brand}&pay.extra.0=x`)).body.query.pay.extra;
    expect([await extraOf("a"), await extraOf("b")]).toEqual([["x"], { 0: "x" }]);
  });

  describe("submitted", () => {
    async function submit(init, options = {}) {
      let result = {};
      const send = await serve(express, (app) =>
        app.post("/", async (req, res) => {
          result = await checkRequest(req, { query: object({ page: integer() }), body: Order }, options);
          res.json(result);
        }),
      );
      const { text } = await send("/?page=x", init);
      return { text, submitted: result.submitted, names: Object.keys(p.byField(result.violations).fields) };
    }

    test("has the text that was typed, in the rows that the violations name", async () => {
      const { submitted, names } = await submit(
        urlencoded("items[7].sku=&items[7].qty=1,5&items[2].sku=a&items[2].qty=02&tags=t"),
      );
      expect(names).toEqual(["page", "items[1].sku", "items[1].qty"]);
      expect(submitted).toEqual({
        query: { page: "x" },
        body: {
          items: [
            { sku: "a", qty: "02" },
            { sku: "", qty: "1,5" },
          ],
          tags: ["t"],
        },
      });
    });

    test.each([
      ["a row without an index", urlencoded("items.sku=a&tags="), { items: [{ sku: "a" }], tags: [] }],
      ["JSON that has no list there", json({ items: 1 }), { items: [1] }],
      ["no body", { method: "POST" }, {}],
      ["a body that was not read", json("a", { "content-type": "text/plain" }), {}],
    ])("has the declared lists and a body, for %s", async (_, init, body) => {
      expect((await submit(init)).submitted.body).toEqual(body);
    });

    test("has the parts that failFast did not get to, and stays out of JSON", async () => {
      const { submitted, text } = await submit(urlencoded("tags=secret"), { failFast: true });
      expect([submitted.body, text.includes("secret")]).toEqual([{ tags: ["secret"] }, false]);
    });
  });

  test("look-ups wait for the path's parameters, and sync rules do not", async () => {
    const asked = [];
    const free = p.checkAsync(async (name) => asked.push(name) < 0, { code: "free" });
    const schemas = {
      params: object({ id: integer() }),
      query: object({ q: string(free) }),
      body: object({ name: string(free), age: integer(p.min(1)) }),
    };
    const send = await serve(express, (app) => app.post("/:id", validateRequest(schemas), echo));
    expect((await send("/x?q=a", json({ name: "b", age: 0 }))).found).toEqual([
      ["params", "id", "type"],
      ["body", "age", "min"],
    ]);
    expect(asked).toEqual([]);
    expect((await send("/1?q=a", json({ name: "b", age: 1 }))).found).toEqual([
      ["query", "q", "free"],
      ["body", "name", "free"],
    ]);
  });
});

test("a union that only a look-up could decide from text is found at start-up", () => {
  const id = p.union([integer(p.checkAsync(async () => true)), string()]);
  expect(() => validateRequest({ query: object({ id }) })).toThrow(p.DefinitionError);
  expect(() => validateRequest({ body: object({ id }) })).not.toThrow();
});
