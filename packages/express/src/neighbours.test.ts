import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { sValidator } from "@hono/standard-validator";
import {
  array,
  bigint,
  DefinitionError,
  email,
  enumOf,
  file,
  fromStandard,
  integer,
  literal,
  max,
  min,
  object,
  string,
  union,
  variant,
} from "@proviso/core";
import { fileSize } from "@proviso/core/files";
import { boundForms } from "@proviso/testing/forms";
import { json, multipart, urlencoded } from "@proviso/testing/http";
import multiparty from "connect-multiparty";
import fileUpload from "express-fileupload";
import formidable from "express-formidable";
import { Hono } from "hono";
import multer from "multer";
import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { checkRequest, validateRequest } from "./index.js";
import { echo, serve, versions } from "./testing/serve.js";

const sized = (bytes) => new File(["x".repeat(bytes)], "a.txt", { type: "text/plain" });
const Note = object({ title: string().optional(), note: file(fileSize({ max: 10 })).optional() });
const show = async ({ body: { title, note } }, res) => res.json([title, note.name, note.type, await note.text()]);

describe.each(versions)("Express $version", ({ express }) => {
  const route = (...handlers) => serve(express, (app) => app.all("/", ...handlers));

  test.each([
    ["express-fileupload", () => fileUpload()],
    ["express-fileupload on disk", (tempFileDir) => fileUpload({ useTempFiles: true, tempFileDir, parseNested: true })],
    ["express-formidable", (uploadDir) => formidable({ uploadDir })],
    ["connect-multiparty", (uploadDir) => multiparty({ uploadDir })],
  ])("the files of %s are checked, and deleted if refused", async (_, parser) => {
    const directory = mkdtempSync(join(tmpdir(), "proviso-"));
    onTestFinished(() => rmSync(directory, { recursive: true }));
    const send = await route(parser(directory), validateRequest({ body: Note }, show));
    expect((await send("/", multipart(["note", sized(5000)]))).found).toEqual([["body", "note", "fileSize"]]);
    expect(readdirSync(directory)).toEqual([]);
    const { body } = await send("/", multipart(["title", "t"], ["note", sized(2)]));
    expect(body).toEqual(["t", "a.txt", "text/plain", "xx"]);
  });

  test("a file that express-fileupload cut short is refused", async () => {
    const send = await route(fileUpload({ limits: { fileSize: 5 } }), validateRequest({ body: Note }, show));
    const { status, found } = await send("/", multipart(["note", sized(5000)]));
    expect([status, found]).toEqual([413, [["body", "", "truncatedUpload"]]]);
  });

  test("a file that an earlier check left out is not absent for the next", async () => {
    const send = await route(
      fileUpload(),
      validateRequest({ body: object({}) }),
      validateRequest({ body: Note }, show),
    );
    expect((await send("/", multipart(["note", sized(50)]))).found).toEqual([["body", "note", "fileSize"]]);
  });

  test.each([
    [{ files: { note: { key: "1" } } }, 400],
    [{ file: { key: "1" } }, 500],
  ])("a record of an unknown shape, %j, is not absent", async (records, status) => {
    const store = (req, _, next) => Object.assign(req, records) && next();
    const send = await route(store, validateRequest({ body: Note }), echo);
    expect((await send("/", multipart(["note", sized(50)]))).status).toBe(status);
  });

  test("Express's helpers work with headers that are declared as lists", async () => {
    const list = array(string()).default([]);
    const headers = object({ "if-none-match": list, "x-forwarded-for": list, accept: list });
    const send = await serve(express, (app) => {
      app.set("trust proxy", true).use(validateRequest({ headers }));
      app.get("/", (req, res) => res.json([req.ip, req.accepts("json"), req.headers["x-forwarded-for"]]));
      app.get("/file", (_, res) => res.sendFile(fileURLToPath(import.meta.url), { dotfiles: "allow" }));
    });
    const sent = {
      "if-none-match": '"a", "b"',
      "x-forwarded-for": "192.0.2.1, 192.0.2.2",
      "cache-control": "max-age=0",
    };
    expect((await send("/", { headers: sent })).body).toEqual(["192.0.2.1", "json", ["192.0.2.1", "192.0.2.2"]]);
    for (const path of ["/", "/file"]) {
      const etag = (await send(path, { headers: sent })).headers.get("etag");
      const again = await fetch(send.origin + path, { headers: { ...sent, "if-none-match": `"a", ${etag}` } });
      expect(again.status).toBe(304);
    }
  });

  test("checkRequest leaves headers as text for express.static", async () => {
    const headers = object({ "if-none-match": array(string()) });
    const guard = (req, _, next) => checkRequest(req, { headers }).then(() => next(), next);
    const files = express.static(fileURLToPath(new URL(".", import.meta.url)));
    const send = await serve(express, (app) => app.use(guard, files));
    const sent = { "if-none-match": '"a", "b"', "cache-control": "max-age=0" };
    expect((await send("/index.ts", { headers: sent })).status).toBe(200);
  });

  test("a file that multer's fileFilter skips counts as not sent", async () => {
    const skipping = multer({ fileFilter: (_req, _file, done) => done(null, false) });
    const send = await route(skipping.single("note"), validateRequest({ body: Note }), echo);
    expect((await send("/", multipart(["title", "a"], ["note", sized(50)]))).body.body).toEqual({ title: "a" });
  });

  test("a check in app.use sees only its own path's params, and one on the route sees all", async () => {
    const check = validateRequest({ params: object({ id: integer().optional() }) });
    const send = await serve(express, (app) => app.use("/a", check).get("/a/:id", echo).get("/b/:id", check, echo));
    expect((await send("/a/x")).body.params).toEqual({ id: "x" });
    expect((await send("/b/x")).found).toEqual([["params", "id", "type"]]);
  });

  test("a body that rejects unknown keys refuses an undeclared file", async () => {
    const send = await route(fileUpload(), validateRequest({ body: Note.unknownKeys("reject") }), echo);
    expect((await send("/", multipart(["other", sized(1)]))).found).toEqual([["body", "other", "unknownKey"]]);
  });

  test("a wrapped schema finds a header under its own spelling", async () => {
    const headers = fromStandard(z.object({ "X-Key": z.string().max(2).optional() }));
    const send = await route(validateRequest({ headers }), echo);
    expect((await send("/", { headers: { "x-key": "long" } })).found).toEqual([["headers", "X-Key", "schema"]]);
  });

  const rows = array(object({ n: integer(min(0)).optional() }));
  test.each([
    [variant("k", [object({ k: literal("a"), rows })]), "k=a&rows[0][n]=1&rows[2][n]=-2"],
    [object({ rows }), "rows[0][n]=1&rows[new][n]=-2"],
  ])("no row is lost (%#)", async (body, form) => {
    const send = await route(validateRequest({ body }), echo);
    expect((await send("/", urlencoded(form))).found).toEqual([["body", "rows.1.n", "min"]]);
  });

  test.each([
    [union([literal(""), string(email())]), ""],
    [enumOf(["", "a"]), ""],
    [fromStandard(z.string()), ""],
    [integer().nullable(), null],
  ])("empty text binds to what the schema takes (%#)", async (e, expected) => {
    const send = await route(validateRequest({ body: object({ e }) }), echo);
    expect((await send("/", urlencoded("e="))).body.body).toEqual({ e: expected });
  });

  test.each(["simple", "extended"])(
    "any value binds back from a form with gaps, in any style of names, under the %s parser",
    async (parser) => {
      const forms = boundForms();
      const routes = (app) => {
        const verify = (req, _res, rawBody) => Object.assign(req, { rawBody });
        app
          .set("query parser", parser)
          .use(express.urlencoded(parser === "extended" ? { extended: true, verify } : { extended: false }));
        for (const [at, { schema }] of forms.entries())
          app.post(`/${at}`, validateRequest({ query: schema, body: schema }), echo);
      };
      const send = await serve(express, routes, { parsers: false });
      for (const [at, { fields, value }] of forms.entries()) {
        const form = `${new URLSearchParams(fields)}`;
        expect((await send(`/${at}?${form}`, urlencoded(form))).body, form).toEqual({
          params: {},
          query: value,
          body: value,
        });
      }
    },
  );

  test("a problem's instance is a URI reference", async () => {
    const { origin } = await serve(express, (app) => app.use(validateRequest({ body: Note })));
    const instanceOf = (path) =>
      new Promise((resolve) =>
        get(origin, { path }, async (res) => resolve(JSON.parse(Buffer.concat(await res.toArray())).instance)),
      );
    expect(await instanceOf('/reset/a"b%20%?token=1')).toBe("/reset/a%22b%20%25");
    expect(await instanceOf("//a/b")).toBe("/.//a/b");
  });

  test("an option that returns a promise is a fault", async () => {
    const send = await route(validateRequest({ body: Note }, { services: async () => ({}) }), echo);
    expect((await send("/", json({}))).status).toBe(500);
  });
});

test("options after the handler are not ignored", () => {
  expect(() => validateRequest({ body: Note }, echo, { failFast: true })).toThrow(DefinitionError);
});

test("Hono's validator sends violations in their wire form", async () => {
  const Order = object({ n: bigint(max(5n, { payload: { owner: "risk" } })).default(6n) });
  const app = new Hono().post("/", sValidator("json", Order), (c) => c.text("ok"));
  const response = await app.request("/", json({}));
  expect([response.status, (await response.json()).error]).toEqual([
    400,
    [{ code: "max", path: ["n"], message: "must be at most 5", severity: "error" }],
  ]);
});
