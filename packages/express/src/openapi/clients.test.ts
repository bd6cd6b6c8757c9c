import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { array, file, integer, object, string } from "@proviso/core";
import { objectionsTo, typesFor } from "@proviso/testing/openapi";
import multer from "multer";
import SwaggerClient from "swagger-client";
import { describe, expect, onTestFinished, test } from "vitest";
import { validateRequest } from "../index.js";
import { serve, versions } from "../testing/serve.js";
import { openApi } from "./index.js";

const MODULES = fileURLToPath(new URL("../../node_modules", import.meta.url));

const Row = object({ sku: string(), qty: integer() });
const Search = object({
  tags: array(string()),
  price: object({ min: integer() }),
  rows: array(Row),
  filter: object({ sizes: array(string()), owner: object({ name: string() }) }),
  grid: array(array(integer())),
});
const rows = [
  { sku: "a,b", qty: 1 },
  { sku: "c", qty: 2 },
];
const search = {
  tags: ["x,y", "z"],
  price: { min: 1 },
  rows,
  filter: { sizes: ["s", "m"], owner: { name: "Ada" } },
  grid: [[1, 2], [3]],
};
const asDocumented = {
  ...search,
  ...Object.fromEntries(["rows", "filter", "grid"].map((name) => [name, JSON.stringify(search[name])])),
};

async function serveApi(express, head = {}) {
  let document = {};
  const route = (operationId, schemas, answer) =>
    validateRequest(schemas, { openapi: { operationId } }, (req, res) => res.json(answer(req)));
  const { origin } = await serve(express, (app) => {
    const params = object({ ids: array(integer()), names: array(string()), row: Row });
    app.get(
      "/items/:ids/:names/:row",
      route("items", { params }, (req) => req.params),
    );
    app.get(
      "/search",
      route("search", { query: Search }, (req) => req.query),
    );
    app.post(
      "/form",
      route("form", { body: Search }, (req) => req.body),
    );
    const body = Search.extend({ photos: array(file()) });
    const withNames = ({ body }) => ({ ...body, photos: body.photos.map(({ name }) => name) });
    app.post("/upload", multer().any(), route("upload", { body }, withNames));
    const headers = object({ Authorization: string(), "x-ids": array(integer()), "x-row": Row });
    app.get(
      "/me",
      route("me", { headers }, ({ headers }) => [headers.authorization, headers["x-ids"], headers["x-row"]]),
    );
    document = openApi({ info: { title: "Test", version: "1" }, routers: { "/": app }, ...head });
  });
  expect(await objectionsTo(document)).toBeUndefined();
  const spec = { ...document, servers: [{ url: origin }] };
  return { spec, origin, call: async (request) => (await SwaggerClient.execute({ spec, ...request })).body };
}

describe.each(versions)("Swagger UI's client, on Express $version", ({ express }) => {
  test("sends lists and objects in a path", async () => {
    const { call } = await serveApi(express);
    const parameters = { ids: [1, 2], names: ["a b"], row: JSON.stringify(rows[0]) };
    expect(await call({ operationId: "items", parameters })).toEqual({ ...parameters, row: rows[0] });
  });

  test("sends a query of any depth", async () => {
    const { call } = await serveApi(express);
    expect(await call({ operationId: "search", parameters: asDocumented })).toEqual(search);
  });

  test.each([
    ["values", search],
    ["the text of its editors", asDocumented],
  ])("sends forms of any depth, given %s", async (_, fields) => {
    const { call } = await serveApi(express);
    const requestContentType = "application/x-www-form-urlencoded";
    expect(await call({ operationId: "form", requestBody: fields, requestContentType })).toEqual(search);
    const photos = [new File(["a"], "a.png"), new File(["b"], "b.png")];
    expect(await call({ operationId: "upload", requestBody: { ...fields, photos } })).toEqual({
      ...search,
      photos: ["a.png", "b.png"],
    });
  });

  const parameters = { "x-ids": [1, 2], "x-row": JSON.stringify(rows[0]) };

  test("sends an Authorization header, by a scheme that the document gets for it", async () => {
    const { call } = await serveApi(express);
    const securities = { authorized: { authorization: "Token 7" } };
    expect(await call({ operationId: "me", parameters, securities })).toEqual(["Token 7", [1, 2], rows[0]]);
  });

  test("sends it by the document's own scheme", async () => {
    const securitySchemes = { jwt: { type: "http", scheme: "bearer" } };
    const { call, spec } = await serveApi(express, { security: [{ jwt: [] }], components: { securitySchemes } });
    expect(spec.components.securitySchemes).toEqual(securitySchemes);
    expect((await call({ operationId: "me", parameters, securities: { authorized: { jwt: "7" } } }))[0]).toBe(
      "Bearer 7",
    );
  });
});

test("a client that openapi-typescript has typed compiles, and can send each parameter", async () => {
  const { spec, origin } = await serveApi(versions[1].express);
  // In there it finds openapi-fetch.
  const folder = mkdtempSync(join(MODULES, ".client-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", types: [] };
  const row = JSON.stringify(rows[0]);
  const files = {
    "package.json": JSON.stringify({ type: "module" }),
    "tsconfig.json": JSON.stringify({ compilerOptions, files: ["client.ts"] }),
    "api-types.ts": await typesFor(spec),
    "client.ts": `
      import createClient from "openapi-fetch";
      import type { paths } from "./api-types.js";
      const { GET } = createClient<paths>({ baseUrl: "${origin}", headers: { authorization: "Token 7" } });
      export const answers = await Promise.all([
        GET("/items/{ids}/{names}/{row}", { params: { path: ${JSON.stringify({ ids: [1, 2], names: ["a", "b"], row })} } }),
        GET("/search", { params: { query: ${JSON.stringify(asDocumented)} } }),
        GET("/me", { params: { header: ${JSON.stringify({ "x-ids": [1, 2], "x-row": row })} } }),
      ]);`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);

  const { status, stdout } = spawnSync(join(MODULES, ".bin/tsc"), ["-p", folder], { encoding: "utf8" });
  expect([stdout, status]).toEqual(["", 0]);
  const { answers } = await import(join(folder, "client.js"));
  expect(answers.map(({ data, error }) => data ?? error)).toEqual([
    { ids: [1, 2], names: ["a", "b"], row: rows[0] },
    search,
    ["Token 7", [1, 2], rows[0]],
  ]);
});
