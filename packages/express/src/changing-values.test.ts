import * as p from "@proviso/core";
import { json, multipart, urlencoded } from "@proviso/testing/http";
import multer from "multer";
import { describe, expect, test } from "vitest";
import { checkRequest, validateRequest } from "./index.js";
import { echo, serve, versions } from "./testing/serve.js";

const { array, commaList, integer, jsonText, object, record, string, unknown } = p;

const Signup = object(
  {
    email: string(p.trim(), p.toLowerCase(), p.email()),
    site: string(p.trim(), p.emptyAsAbsent(), p.url()).optional(),
    teams: commaList(array(integer().coerce(), p.size({ max: 3 }))),
    settings: jsonText(object({ size: integer() })),
    slug: string()
      .transform((text) => text.replaceAll(" ", "-"))
      .pipe(string(p.size({ max: 5 }))),
    kind: p.enumOf(["person", "company"]),
    vat: string().optional(),
  },
  p.when({ kind: "company" }, { vat: [p.notBlank()] }),
);
const good = { email: " A@B.de ", site: " ", teams: "1, 2", settings: '{"size":3}', slug: "a b", kind: "person" };
const bad = { ...good, teams: "1,x", settings: '{"size":"3"}', slug: "a b c d", kind: "company" };

const Row = object({ n: integer().optional() });
const fail = () => JSON.parse("secret");

describe.each(versions)("Express $version", ({ express }) => {
  const route = (schemas, handler = echo, path = "/") =>
    serve(express, (app) => app.all(path, multer().any(), validateRequest(schemas, handler)));
  const seen = (read) => (req, res) => res.json({ seen: read(req) });

  test.each([
    ["JSON", "body", (fields) => ["/", json(fields)]],
    ["a URL-encoded form", "body", (fields) => ["/", urlencoded(`${new URLSearchParams(fields)}`)]],
    ["a multipart form", "body", (fields) => ["/", multipart(...Object.entries(fields))]],
    ["a query", "query", (fields) => [`/?${new URLSearchParams(fields)}`]],
    ["headers", "headers", (headers) => ["/", { headers }]],
  ])("changes the values of %s", async (_, part, request) => {
    const declared = (req) => Object.fromEntries(Object.keys(good).map((key) => [key, req[part][key]]));
    const send = await route({ [part]: Signup }, seen(declared));
    expect((await send(...request(good))).body.seen).toEqual({
      email: "a@b.de",
      teams: [1, 2],
      settings: { size: 3 },
      slug: "a-b",
      kind: "person",
    });
    expect((await send(...request(bad))).found).toEqual([
      [part, "teams.1", "type"],
      [part, "settings.size", "type"],
      [part, "slug", "size"],
      [part, "vat", "notBlank"],
    ]);
  });

  test.each(["id=1,2,3", "id=1,2&id=3", "id[]=1&id[]=2,3", "id[0]=1,2&id[5]=3"])(
    "a commaList reads %s",
    async (query) => {
      const send = await route({ query: object({ id: commaList(array(integer())) }) });
      expect((await send(`/?${query}`)).body.query).toEqual({ id: [1, 2, 3] });
    },
  );

  test("JSON text and a transformed file share a multipart form", async () => {
    const body = object({ rows: jsonText(array(Row)), cv: p.file().transform(({ size }) => size) });
    const send = await route({ body });
    const cv = ["cv", new File(["abc"], "cv.txt")];
    expect((await send("/", multipart(["rows", '[{"n":1}]'], cv))).body.body).toEqual({ rows: [{ n: 1 }], cv: 3 });
    const { found, text } = await send("/", multipart(["rows", "secret"], cv));
    expect([found, text.includes("secret")]).toEqual([[["body", "rows", "type"]], false]);
  });

  test.each([
    ["a transform", object({ rows: array(Row) }).transform(({ rows }) => rows.length), 2],
    ["a pipe", unknown().pipe(object({ rows: array(Row) })), { rows: [{ n: 1 }, { n: 2 }] }],
    [
      "a list that becomes a record",
      object({
        rows: array(Row)
          .transform((rows) => ({ ...rows }))
          .pipe(record(string(), Row)),
      }),
      { rows: { 0: { n: 1 }, 1: { n: 2 } } },
    ],
  ])("a form loses no row below %s", async (_, body, expected) => {
    const send = await route({ body });
    expect((await send("/", multipart(["rows[0][n]", "1"], ["rows[2][n]", "2"]))).body.body).toEqual(expected);
  });

  test("a header is split by what is sent, not by what it becomes", async () => {
    const headers = object({
      "X-Joined": array(integer())
        .transform((list) => list.join("+"))
        .pipe(string()),
      "X-Words": string()
        .transform((text) => text.split(" "))
        .pipe(array(string())),
    }).transform((all) => all);
    const send = await route(
      { headers },
      seen((req) => [req.headers["x-joined"], req.headers["x-words"]]),
    );
    const { body } = await send("/", { headers: { "x-joined": "1, 2", "x-words": "a,b c" } });
    expect(body.seen).toEqual(["1+2", ["a,b", "c"]]);
  });

  test("params and a query that become something else than an object are replaced", async () => {
    const params = object({ id: string() }).transform(({ id }) => `#${id}`);
    const query = object({ page: integer() }).transform(({ page }) => page);
    const send = await route({ params, query }, echo, "/:id");
    expect((await send("/ab?page=2")).body).toMatchObject({ params: "#ab", query: 2 });
  });

  test("headers that become no object are a fault, except in checkRequest", async () => {
    const headers = object({ token: string() }).transform(({ token }) => token);
    const send = await serve(express, (app) => {
      app.get("/", validateRequest({ headers }), echo);
      app.get("/checked", async (req, res) => res.json((await checkRequest(req, { headers })).value));
    });
    expect((await send("/", { headers: { token: "t" } })).status).toBe(500);
    expect(send.errors[0].cause).toBeInstanceOf(p.DefinitionError);
    expect((await send("/checked", { headers: { token: "t" } })).body).toEqual({ headers: "t" });
  });

  test.each([
    ["transform", object({ a: string().transform(fail) })],
    ["normaliser", object({ a: string(p.normalizeWith(fail)) })],
    ["default", object({ b: string().defaultWith(fail) })],
    ["condition", object({ a: string() }, p.when(fail, { a: [p.notBlank()] }))],
  ])("what a %s throws reaches no client", async (_, body) => {
    const send = await route({ body });
    const { status, text } = await send("/", json({ a: "x" }));
    expect([status, text.includes("secret")]).toEqual([500, false]);
    expect(send.errors[0].cause).toBeInstanceOf(p.ValidatorError);
  });
});
