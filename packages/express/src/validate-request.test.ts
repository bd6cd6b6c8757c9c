import { inspect } from "node:util";
import {
  array,
  assertValid,
  boolean,
  check,
  checkAsync,
  constrained,
  createValidator,
  DefinitionError,
  date,
  defineConstraint,
  group,
  integer,
  lazy,
  max,
  min,
  notBlank,
  notNull,
  object,
  ordered,
  ReturnValueError,
  size,
  string,
  ValidatorError,
} from "@proviso/core";
import de from "@proviso/core/locales/de";
import ja from "@proviso/core/locales/ja";
import { json } from "@proviso/testing/http";
import { describe, expect, test, vi } from "vitest";
import { validateRequest } from "./index.js";
import { echo, serve, versions } from "./testing/serve.js";

const Named = object({ name: string(notBlank()) });

describe.each(versions)("Express $version", ({ express }) => {
  const post = (body, options, setup) =>
    serve(express, (app) => app.post("/", validateRequest({ body }, options), echo), setup);

  const everyPart = {
    params: object({ id: integer() }),
    query: object({ page: integer(min(1)).default(1) }),
    headers: object({ "x-version": integer() }),
    body: Named,
  };

  test("reports all four parts in one response", async () => {
    const send = await serve(express, (app) => app.post("/teams/:id", validateRequest(everyPart), echo));
    const { status, headers, body } = await send("/teams/x?page=0", json({ name: " " }));
    expect(status).toBe(400);
    expect(headers.get("content-type")).toBe("application/problem+json; charset=utf-8");
    expect(body).toEqual({
      type: "about:blank",
      title: "Bad Request",
      status: 400,
      detail:
        "params.id: must be a whole number; query.page: must be at least 1; headers.x-version: is required; " +
        "name: must not be blank",
      instance: "/teams/x",
      violations: [
        { in: "params", code: "type", path: ["id"], message: "must be a whole number", severity: "error" },
        { in: "query", code: "min", path: ["page"], message: "must be at least 1", severity: "error" },
        { in: "headers", code: "required", path: ["x-version"], message: "is required", severity: "error" },
        { in: "body", code: "notBlank", path: ["name"], message: "must not be blank", severity: "error" },
      ],
    });
  });

  test("the handler sees converted values, and the route's other params", async () => {
    const send = await serve(express, (app) => app.post("/:org/:id", validateRequest(everyPart, echo)));
    const { body } = await send("/acme/7?other=1", json({ name: "Ada", admin: true }, { "x-version": "2" }));
    expect(body).toEqual({ params: { org: "acme", id: 7 }, query: { page: 1 }, body: { name: "Ada" } });
  });

  test.each([
    ["sync", Named],
    ["async", Named.with(checkAsync(async () => true))],
  ])("failFast stops at the first part that fails, with a %s schema", async (_, body) => {
    const schemas = { ...everyPart, body };
    const send = await serve(express, (app) => app.post("/:id", validateRequest(schemas, { failFast: true }, echo)));
    expect((await send("/1?page=0", json({}))).found).toEqual([["query", "page", "min"]]);
  });

  test("a sync schema calls next before it returns", async () => {
    const middleware = validateRequest({ body: Named });
    const send = await serve(express, (app) =>
      app.post("/", (req, res) => {
        const next = vi.fn();
        middleware(req, res, next);
        res.json(next.mock.calls);
      }),
    );
    expect((await send("/", json({ name: "Ada" }))).body).toEqual([[]]);
  });

  test("warnings from every check reach the handler, and fail nothing", async () => {
    const Large = object({ qty: integer(max(10, { payload: { severity: "warning" } })) });
    const send = await serve(express, (app) =>
      app.post("/", validateRequest({ query: Large }), validateRequest({ body: Large }), (_, res) =>
        res.json(res.locals.warnings.map((warning) => [warning.in, warning.code, warning.value])),
      ),
    );
    expect((await send("/?qty=11", json({ qty: 12 }))).body).toEqual([
      ["query", "max", 11],
      ["body", "max", 12],
    ]);
    expect((await send("/?qty=1", json({ qty: 1 }))).body).toEqual([]);
  });

  test("a missing field does not hide a broken ordering rule", async () => {
    const send = await post(
      object({ title: string(), lo: integer(), hi: integer() }, ordered({ first: "lo", second: "hi" })),
    );
    expect((await send("/", json({ lo: 9, hi: 2 }))).body.violations.map(({ code }) => code)).toEqual([
      "required",
      "ordered",
    ]);
  });

  test("callers at the same moment see only their own services and language", async () => {
    const waiting = [];
    const meet = () => new Promise((resume) => waiting.push(resume) === 2 && waiting.map((one) => one()));
    const withinPlan = checkAsync(async (seats, context) => {
      await meet();
      return seats <= context.services.plan;
    });
    const send = await post(object({ name: string(), seats: integer(withinPlan) }), {
      validator: createValidator({ bundles: [de, ja] }),
      services: (req) => ({ plan: Number(req.get("x-plan")) }),
    });
    const [small, large] = await Promise.all([
      send("/", json({ seats: 8 }, { "x-plan": "5", "accept-language": "de-CH, en;q=0.5" })),
      send("/", json({ seats: 8 }, { "x-plan": "9", "accept-language": "ja" })),
    ]);
    expect(small.found).toEqual([
      ["body", "name", "required"],
      ["body", "seats", "check"],
    ]);
    expect(small.body.violations[0].message).toBe("ist erforderlich");
    expect(large.body.detail).toBe("name: 必須です");
    expect([small, large].map(({ headers }) => headers.get("content-language"))).toEqual(["de", "ja"]);
  });

  test("runs the requested group in a nested object", async () => {
    const OnCreate = group("OnCreate", { extends: [] });
    const Account = object({ address: object({ zip: string(notNull({ groups: [OnCreate] })).optional() }) });
    const [create, other] = [await post(Account, { groups: [OnCreate] }), await post(Account)];
    expect((await create("/", json({ address: {} }))).found).toEqual([["body", "address.zip", "notNull"]]);
    expect((await other("/", json({ address: {} }))).status).toBe(200);
  });

  test("a value of the wrong type is not looked up", async () => {
    const lookUp = vi.fn(async () => true);
    const send = await post(object({ id: integer(checkAsync(lookUp)) }));
    expect((await send("/", json({ id: "abc" }))).found).toEqual([["body", "id", "type"]]);
    expect(lookUp).not.toHaveBeenCalled();
  });

  test("50 lines with one id make one batch call with one value", async () => {
    const lookUp = vi.fn(async (ids) => ids.map(() => true));
    const known = defineConstraint({ name: "known", mode: "batch", validatedBy: { number: () => lookUp } });
    const send = await post(array(object({ id: integer(known()) })));
    expect((await send("/", json(Array(50).fill({ id: 7 })))).status).toBe(200);
    expect(lookUp.mock.calls.map(([ids]) => ids)).toEqual([[7]]);
  });

  test("JSON is never read as text", async () => {
    const send = await post(object({ qty: integer(), on: boolean(), tags: array(string()) }));
    expect((await send("/", json({ qty: "3", on: "true", tags: "a" }))).found).toEqual([
      ["body", "qty", "type"],
      ["body", "on", "type"],
      ["body", "tags", "type"],
    ]);
  });

  test("a list is neither a number nor an object", async () => {
    const send = await post(object({ qty: integer() }));
    expect((await send("/", json({ qty: [] }))).found).toEqual([["body", "qty", "type"]]);
    expect((await send("/", json({ qty: [4, 5] }))).found).toEqual([["body", "qty", "type"]]);
    expect((await send("/", json([]))).found).toEqual([["body", "", "type"]]);
  });

  test("a short password is in neither the response nor the logged error", async () => {
    const Login = object({ password: string(size({ min: 12 })) });
    const handled = await post(Login, { expose: ["attributes", "payload"] });
    const bare = await post(Login, {}, { handler: null });
    const answers = [await handled("/", json({ password: "hunter2" })), await bare("/", json({ password: "hunter2" }))];
    const logged = inspect(bare.errors, { depth: null }) + JSON.stringify(bare.errors);
    for (const text of [...answers.map((answer) => answer.text), logged]) {
      expect(text).toContain("must have at least 12 characters");
      expect(text).not.toContain("hunter2");
    }
  });

  test("two emoji are two characters", async () => {
    const send = await post(object({ mood: string(size({ max: 2 })) }));
    expect((await send("/", json({ mood: "😀😀" }))).body.body).toEqual({ mood: "😀😀" });
  });

  test("a date must exist, and its offset counts", async () => {
    const send = await post(object({ at: date() }));
    expect((await send("/", json({ at: "2031-02-30" }))).found).toEqual([["body", "at", "type"]]);
    expect((await send("/", json({ at: "2031-02-30T09:00:00Z" }))).found).toEqual([["body", "at", "type"]]);
    expect((await send("/", json({ at: "2031-03-05T09:00:00+05:30" }))).body.body.at).toBe("2031-03-05T03:30:00.000Z");
  });

  test("a patch may leave a field out, but not null it", async () => {
    const send = await post(Named.partial());
    expect((await send("/", json({ name: null }))).found).toEqual([["body", "name", "notBlank"]]);
    expect((await send("/", json({}))).body.body).toEqual({});
  });

  const down = () => {
    throw new Error("connect ECONNREFUSED db.internal");
  };

  test.each([
    ["sync", check(down, { code: "uniqueName" })],
    ["async", checkAsync(async () => down(), { code: "uniqueName" })],
  ])("a %s validator that throws gives a 500 that reveals nothing, and the server lives", async (_, rule) => {
    const send = await post(object({ name: string(rule).optional() }));
    const { status, text } = await send("/", json({ name: "Ada" }));
    expect(status).toBe(500);
    expect(text).toContain("Internal server error");
    expect(text).not.toMatch(/ECONNREFUSED|uniqueName/);
    expect(send.errors[0].cause).toBeInstanceOf(ValidatorError);
    expect(send.errors[0].cause.cause.message).toBe("connect ECONNREFUSED db.internal");
    expect((await send("/", json({}))).status).toBe(200);
  });

  test.each(["services", "locale"])("what the %s option throws is hidden from the client", async (option) => {
    const error = new Error("connect ECONNREFUSED db.internal");
    const send = await post(Named, {
      [option]() {
        throw error;
      },
    });
    const { status, text } = await send("/", json({}));
    expect([status, text.includes("ECONNREFUSED"), send.errors[0].cause]).toEqual([500, false, error]);
  });

  test("a locale of null leaves the choice to Accept-Language", async () => {
    const send = await post(object({ name: string() }), {
      validator: createValidator({ bundles: [de] }),
      locale: () => null,
    });
    const { headers } = await send("/", json({}, { "accept-language": "de" }));
    expect([headers.get("content-language"), headers.get("vary")]).toEqual(["de", "Accept-Language"]);
  });

  test("an error with a 4xx status from the services option passes on as it is", async () => {
    const error = Object.assign(new Error("Sign in"), { status: 401 });
    const services = () => {
      throw error;
    };
    const send = await post(Named, { services });
    expect((await send("/", json({}))).status).toBe(401);
    expect(send.errors).toEqual([error]);
  });

  test("a client that leaves aborts the validator, and nothing else runs", async () => {
    const client = new AbortController();
    const aborted = vi.fn();
    const slow = checkAsync(
      (_, { signal }) =>
        new Promise((resolve) => {
          signal.addEventListener("abort", () => resolve(aborted() ?? true));
          client.abort();
        }),
    );
    const handler = vi.fn();
    const send = await serve(express, (app) => app.post("/", validateRequest({ body: Named.with(slow) }, handler)));
    await expect(send("/", { ...json({ name: "Ada" }), signal: client.signal })).rejects.toThrow("aborted");
    await vi.waitFor(() => expect(aborted).toHaveBeenCalledOnce(), { timeout: 20_000 });
    expect((await send("/elsewhere")).status).toBe(404);
    expect(handler).not.toHaveBeenCalled();
    expect(send.errors).toEqual([]);
  });

  test("without the error handler, a refusal is still a 400, or its payload's status", async () => {
    const Claim = object({ name: string(notBlank({ payload: { status: 409 } })) });
    const send = await post(Claim, {}, { handler: null });
    expect((await send("/", json({ name: 1 }))).status).toBe(400);
    expect((await send("/", json({ name: "" }))).status).toBe(409);
  });

  test("what a handler throws or rejects with goes to next", async () => {
    const leak = constrained(() => "", { parameters: object({}), returns: string(notBlank()) });
    const handlers = {
      throws: down,
      rejects: async () => down(),
      silent: () => Promise.reject(),
      refuses: async () => assertValid(Named, {}),
      leaks: () => leak(),
    };
    const send = await serve(
      express,
      (app) => {
        for (const [name, handler] of Object.entries(handlers)) app.get(`/${name}`, validateRequest({}, handler));
      },
      { handler: null },
    );
    const statuses = [];
    for (const name in handlers) statuses.push((await send(`/${name}`)).status);
    expect(statuses).toEqual([500, 500, 500, 400, 500]);
    expect(send.errors[4].cause).toBeInstanceOf(ReturnValueError);
  });

  test("a lazy schema may lead to one that is declared after the route", async () => {
    const registry = {};
    const first = await post(lazy(() => Later));
    const second = await post(lazy(() => registry.Later));
    const Later = object({ name: string(checkAsync(async () => false)) });
    registry.Later = Later;
    expect((await first("/", json({ name: "Ada" }))).found).toEqual([["body", "name", "check"]]);
    expect((await second("/", json({ name: "Ada" }))).found).toEqual([["body", "name", "check"]]);
  });

  test("a lazy schema that never leads anywhere is a server fault", async () => {
    const send = await post(lazy(() => undefined));
    const { status, text } = await send("/", json({}));
    expect(status).toBe(500);
    expect(text).not.toContain("must be a schema");
    expect(send.errors[0].cause).toBeInstanceOf(DefinitionError);
  });
});

test.each([
  ["a misspelt part", () => validateRequest({ bdy: Named }), "bdy is not a part of a request"],
  ["a bare schema", () => validateRequest(Named), "pass { params, query, headers, body }"],
  ["a part without a schema", () => validateRequest({ body: undefined }), "must be a schema"],
  ["a group's name for a group", () => validateRequest({ body: Named }, { groups: ["OnCreate"] }), '"groups"'],
])("%s is refused when the route is declared", (_, declare, message) => {
  expect(declare).toThrow(DefinitionError);
  expect(declare).toThrow(message);
});
