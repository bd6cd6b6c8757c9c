import { DefinitionError, integer, object, string } from "@proviso/core";
import { objectionsTo } from "@proviso/testing/openapi";
import { describe, expect, test } from "vitest";
import { validateRequest } from "../index.js";
import { echo, versions } from "../testing/serve.js";
import { openApi } from "./index.js";

const info = { title: "Test", version: "1" };
const check = (options) => validateRequest({}, options);
const needs = (header) => validateRequest({ headers: object({ [header]: string() }) });

/** Each operation of a valid document, with the names of its parameters. */
async function operationsOf(routers) {
  const document = openApi({ info, routers });
  expect(await objectionsTo(document)).toBeUndefined();
  return Object.entries(document.paths).flatMap(([path, item]) =>
    Object.entries(item).map(([method, { parameters = [] }]) =>
      [method, path, ...parameters.map(({ name }) => name)].join(" "),
    ),
  );
}

describe.each(versions)("Express $version", ({ express, version }) => {
  test("has the routes with a check, except those that opt out", async () => {
    const app = express()
      .get("/plain", echo)
      .post("/hidden", check({ openapi: false }), echo);
    app.get("/", validateRequest({}, echo)).put(["/a/", "/b"], [check()], echo);
    app.route("/c").all(needs("x-all")).get(echo).delete(needs("x-own"), echo);
    expect(await operationsOf({ "/": app })).toEqual([
      "get /",
      "put /a",
      "put /b",
      "get /c x-all",
      "delete /c x-all x-own",
    ]);
    expect(openApi({ info, routers: { "/": express() } }).paths).toEqual({});
  });

  test("all() stands for the five usual methods", async () => {
    const expected = ["get /a", "put /a", "post /a", "delete /a", "patch /a"];
    expect(await operationsOf({ "/": express().all("/a", check()) })).toEqual(expected);
    expect(await operationsOf({ "/": express.Router().all("/a", check()) })).toEqual(expected);
  });

  test.each(
    version === 4
      ? [
          ["/a/:id?", ["get /a", "get /a/{id} id"]],
          ["/a/:id(\\d+)/:from-:to", ["get /a/{id}/{from}-{to} id from to"]],
          ["/:file.:ext?", ["get /{file} file", "get /{file}.{ext} file ext"]],
          ["/files/*", ["get /files/{0} 0"]],
        ]
      : [
          ["/a{/:id{/:part}}", ["get /a", "get /a/{id} id", "get /a/{id}/{part} id part"]],
          ['/:"team-id"/\\:x', ["get /{team-id}/:x team-id"]],
          ["/:file{.:ext}", ["get /{file} file", "get /{file}.{ext} file ext"]],
          ["/files/*rest", ["get /files/{rest} rest"]],
        ],
  )("spells the path %s", async (path, expected) => {
    expect(await operationsOf({ "/": express().get(path, check()) })).toEqual(expected);
  });

  test("paths that differ only in their parameters' names are one", () => {
    const app = express()
      .get("/a/:id", check())
      .put("/a/:key", validateRequest({ params: object({ key: integer() }) }));
    const { put } = openApi({ info, routers: { "/": app } }).paths["/a/{id}"];
    expect(put.parameters).toMatchObject([{ name: "id", schema: { type: "integer" } }]);
  });

  test("a regular expression is an error, unless its route opts out", async () => {
    expect(() => openApi({ info, routers: { "/": express().get(/a+/, check()) } })).toThrow(
      "cannot express the path /a+/",
    );
    const app = express()
      .get(/a+/, check({ openapi: false }))
      .get("/b", check());
    expect(await operationsOf({ "/": app })).toEqual(["get /b"]);
  });

  test("finds routers and apps where they are listed, and routers without a path by itself", async () => {
    const members = express.Router({ mergeParams: true }).get("/members", check());
    const [api, more] = [express.Router().use("/teams/:team", members), express.Router().get("/more", check())];
    const admin = express().get("/users", check());
    const app = express().use(express.Router().get("/top", check())).use("/api", api, more).use("/admin", admin);
    app.use("/static", express.Router().get("/unchecked", echo));
    expect(
      await operationsOf({ "/api/teams/:team": members, "/": app, "/api/": [api, more], "/admin": admin }),
    ).toEqual(["get /top", "get /api/teams/{team}/members team", "get /api/more", "get /admin/users"]);
  });

  test("a check in use() counts for the routes that follow it under its path", async () => {
    const api = express.Router().get("/in", check()).get("/plain", echo);
    const app = express().get("/api/before", check()).use("/api", needs("x-key")).use("/api", api).get("/out", check());
    expect(await operationsOf({ "/": app, "/api": api })).toEqual([
      "get /api/before",
      "get /api/in x-key",
      "get /api/plain x-key",
      "get /out",
    ]);
  });

  test("a check in use() brings in lists of paths and optional parts, but no catch-all", async () => {
    const [optional, ...catchAlls] = version === 4 ? ["/c/:id?", "*", "/x[yz]"] : ["/c{/:id}", "/{*all}"];
    const app = express().use(needs("x-key")).get(["/a", "/b", /z/], echo).get(optional, echo);
    for (const path of catchAlls) app.get(path, echo);
    expect(await operationsOf({ "/": app })).toEqual([
      "get /a x-key",
      "get /b x-key",
      "get /c x-key",
      "get /c/{id} id x-key",
    ]);
  });

  test.runIf(version === 4)("a check in use() counts under a parameter with a pattern", async () => {
    const shop = express.Router().get("/cart", check());
    const app = express().use("/:lang(en|de)", needs("x-lang")).use("/:region([a-z]{3})", needs("x-region"));
    app.get(["/:lang/a", "/:l(de|fr)/b", "/en/c", "/:region([a-z]{3})/d"], echo).get("/:id(\\d+)/e", check());
    app.use("/:lang(en|de)/shop", shop);
    expect(await operationsOf({ "/": app, "/:lang(en|de)/shop": shop })).toEqual([
      "get /{lang}/a lang x-lang",
      "get /{l}/b l x-lang",
      "get /en/c x-lang",
      "get /{region}/d region x-region",
      "get /{id}/e id",
      "get /{lang}/shop/cart lang x-lang",
    ]);
  });

  test("a parameter that has the name of one in the mount path gets a number", async () => {
    const members = express.Router().get("/:id", validateRequest({ params: object({ id: integer() }) }));
    const routers = { "/": express().use("/teams/:id", members), "/teams/:id": members };
    expect(await operationsOf(routers)).toEqual(["get /teams/{id}/{id2} id id2"]);
    const { parameters } = openApi({ info, routers }).paths["/teams/{id}/{id2}"].get;
    expect(parameters.map(({ schema }) => schema.type)).toEqual(["string", "integer"]);
  });

  test("each of several apps at one path has to be listed", async () => {
    const [one, other] = [express().get("/a", check()), express().get("/b", check())];
    const app = express().use("/api", one, other);
    expect(await operationsOf({ "/": app, "/api": [one, other] })).toEqual(["get /api/a", "get /api/b"]);
    expect(() => openApi({ info, routers: { "/": app, "/api": one } })).toThrow('an app is mounted on "/"');
  });

  test("a mounted router or app is never a silent gap", () => {
    const api = express.Router().use("/deep", express.Router().get("/food", check()));
    const app = express().use("/api", api);
    const make = (routers) => () => openApi({ info, routers });
    expect(make({ "/": app })).toThrow('a router with the route /food is mounted on "/"');
    expect(make({ "/": app, "/api": api })).toThrow('a router with the route /food is mounted on "/api"');
    expect(make({ "/": app, "/apis": api })).toThrow('routers["/apis"] is mounted at another path');
    expect(make({ "/": express().use("/admin", express()) })).toThrow('an app is mounted on "/"');
    expect(make({ "/": {} })).toThrow(DefinitionError);
    expect(make({ api })).toThrow("must start with /");
  });

  test("an operationId is numbered for a route's further paths, and refused for a second route", () => {
    const named = () => check({ openapi: { operationId: "list" } });
    const { paths } = openApi({ info, routers: { "/": express().get(["/a", "/b"], named()) } });
    expect([paths["/a"].get.operationId, paths["/b"].get.operationId]).toEqual(["list", "list2"]);
    const twice = express().get("/a", named()).get("/b", named());
    expect(() => openApi({ info, routers: { "/": twice } })).toThrow("two routes have the operationId list");
  });
});
