import { inspect } from "node:util";
import {
  array,
  assertValid,
  bigint,
  boolean,
  check,
  checkAsync,
  constrained,
  createValidator,
  DefinitionError,
  date,
  defineConstraint,
  file,
  group,
  integer,
  lazy,
  max,
  min,
  notBlank,
  notNull,
  object,
  ordered,
  set,
  size,
  string,
  toWire,
  ValidatorError,
} from "@proviso/core";
import { fileSize, fileType } from "@proviso/core/files";
import de from "@proviso/core/locales/de";
import ja from "@proviso/core/locales/ja";
import { initTRPC, TRPCError } from "@trpc/server";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { violationsOf } from "./client.js";
import { validateInput } from "./index.js";
import { collect, echo, failure, found, serve, t } from "./testing/serve.js";

const Named = object({ name: string(notBlank()) });

const taking = (schema, options) => t.procedure.concat(validateInput(schema, options));

async function mutation(schema, options, handler = echo) {
  const { client, connect, errors } = await serve({ run: taking(schema, options).mutation(handler) });
  return { send: client.run.mutate, connect, errors };
}

test("a refusal is a BAD_REQUEST with a readable message and the violations", async () => {
  const { send } = await mutation(Named.extend({ age: integer(min(18)) }));
  const error = await failure(send({ name: " ", age: 2 }));
  expect(error.message).toBe("name: must not be blank; age: must be at least 18");
  expect(error.data).toMatchObject({ code: "BAD_REQUEST", httpStatus: 400, path: "run" });
  expect(error.data.violations).toEqual([
    { code: "notBlank", path: ["name"], message: "must not be blank", severity: "error" },
    { code: "min", path: ["age"], message: "must be at least 18", severity: "error" },
  ]);
});

test("the handler gets the output, with what superjson carries", async () => {
  const { send } = await mutation(object({ at: date(), id: bigint(), tags: set(string()), n: integer().default(1) }));
  const sent = { at: new Date(0), id: 7n, tags: new Set(["a"]) };
  expect(await send({ ...sent, admin: true })).toEqual({ ...sent, n: 1 });
});

test("each call of a batch has its own verdict", async () => {
  const { client } = await serve({ get: taking(integer(min(1))).query(echo) });
  const [value, error] = await Promise.all([client.get.query(1), failure(client.get.query(0))]);
  expect([value, error.message, error.meta.response.status]).toEqual([1, "must be at least 1", 207]);
});

test("a subscription is refused before it starts, and checked once", async () => {
  const positive = vi.fn((count) => count > 0);
  const started = vi.fn();
  const { client } = await serve({
    ticks: taking(object({ count: integer(check(positive)) })).subscription(async function* ({ input }) {
      started();
      for (let tick = 0; tick < input.count; tick++) yield tick;
    }),
  });
  const { error } = await collect(client.ticks, { count: 0 });
  expect(violationsOf(error).map(({ path }) => path)).toEqual([["count"]]);
  expect(started).not.toHaveBeenCalled();
  expect(await collect(client.ticks, { count: 3 })).toEqual({ events: [0, 1, 2] });
  expect(positive).toHaveBeenCalledTimes(2);
});

test("chains with Zod inputs before and after, each reading the raw input", async () => {
  const { client } = await serve({
    run: t.procedure
      .input(z.object({ team: z.string().toUpperCase() }))
      .concat(validateInput(object({ at: date() })))
      .input(z.object({ note: z.string().trim() }))
      .mutation(echo),
  });
  const input = { team: "a", at: "1970-01-01T00:00:00Z", note: " b " };
  expect(await client.run.mutate({ ...input, other: 1 })).toEqual({ team: "A", at: new Date(0), note: "b" });
  expect(await found(client.run.mutate({ ...input, at: 1 }))).toEqual([["at", "type"]]);
  const error = await failure(client.run.mutate({ ...input, note: 1 }));
  expect([error.data.code, error.data.violations]).toEqual(["BAD_REQUEST", undefined]);
  expect(JSON.parse(error.message)[0].code).toBe("invalid_type");
});

describe("warnings", () => {
  const large = integer(max(10, { payload: { severity: "warning" } }));
  const paths = ({ ctx }) => toWire(ctx.warnings).map(({ path }) => path.join());

  test("from chained inputs all reach the handler", async () => {
    const both = taking(object({ a: large })).concat(validateInput(object({ b: large })));
    const { client } = await serve({ run: both.query(paths) });
    expect(await client.run.query({ a: 11, b: 11 })).toEqual(["a", "b"]);
    expect(await client.run.query({ a: 1, b: 1 })).toEqual([]);
  });

  test("of an outer call do not reach a procedure that it calls", async () => {
    const inner = t.router({ run: taking(object({ b: large })).query(paths) });
    const { send } = await mutation(object({ a: large }), {}, ({ ctx }) => inner.createCaller(ctx).run({ b: 11 }));
    expect(await send({ a: 11 })).toEqual(["b"]);
  });
});

test.each([
  [409, "CONFLICT", 409],
  [422, "UNPROCESSABLE_CONTENT", 422],
  [503, "SERVICE_UNAVAILABLE", 503],
  [410, "BAD_REQUEST", 400],
])("a payload's status %i gives %s", async (status, code, httpStatus) => {
  const { send } = await mutation(string(notBlank({ payload: { status } })));
  const error = await failure(send(""));
  expect([error.data.code, error.meta.response.status, error.data.violations.length]).toEqual([code, httpStatus, 1]);
});

test("takes failFast, expose and services", async () => {
  const withinPlan = check((seats, { services }) => seats <= services.seats, { payload: { upgrade: true } });
  const { connect } = await mutation(object({ seats: integer(withinPlan), name: string() }), {
    failFast: true,
    expose: ["payload"],
    services: (ctx) => ctx.plan,
  });
  expect(violationsOf(await failure(connect({ plan: { seats: 5 } }).run.mutate({ seats: 8 })))).toEqual([
    { code: "check", path: ["seats"], message: "is not valid", severity: "error", payload: { upgrade: true } },
  ]);
});

test("a missing field does not hide a broken ordering rule", async () => {
  const { send } = await mutation(
    object({ title: string(), lo: integer(), hi: integer() }, ordered({ first: "lo", second: "hi" })),
  );
  expect((await found(send({ lo: 9, hi: 2 }))).map(([, code]) => code)).toEqual(["required", "ordered"]);
});

test("callers at the same moment see only their own services and language", async () => {
  const waiting = [];
  const meet = () => new Promise((resume) => waiting.push(resume) === 2 && waiting.map((one) => one()));
  const withinPlan = checkAsync(async (seats, context) => {
    await meet();
    return seats <= context.services.plan;
  });
  const { connect } = await mutation(object({ name: string(), seats: integer(withinPlan) }), {
    validator: createValidator({ bundles: [de, ja] }),
    locale: (ctx) => ctx.language,
  });
  const [small, large] = await Promise.all([
    failure(connect({ plan: 5, language: "de" }).run.mutate({ seats: 8 })),
    failure(connect({ plan: 9, language: "ja" }).run.mutate({ seats: 8 })),
  ]);
  expect(violationsOf(small).map(({ path }) => path)).toEqual([["name"], ["seats"]]);
  expect(violationsOf(small)[0].message).toBe("ist erforderlich");
  expect(large.message).toBe("name: 必須です");
});

test("runs the requested group in a nested object", async () => {
  const OnCreate = group("OnCreate", { extends: [] });
  const Account = object({ address: object({ zip: string(notNull({ groups: [OnCreate] })).optional() }) });
  const [create, other] = [await mutation(Account, { groups: [OnCreate] }), await mutation(Account)];
  expect(await found(create.send({ address: {} }))).toEqual([["address.zip", "notNull"]]);
  expect(await other.send({ address: {} })).toEqual({ address: {} });
});

test("a value of the wrong type is not looked up", async () => {
  const lookUp = vi.fn(async () => true);
  const { send } = await mutation(object({ id: integer(checkAsync(lookUp)) }));
  expect(await found(send({ id: "abc" }))).toEqual([["id", "type"]]);
  expect(lookUp).not.toHaveBeenCalled();
});

test("50 lines with one id make one batch call with one value", async () => {
  const lookUp = vi.fn(async (ids) => ids.map(() => true));
  const known = defineConstraint({ name: "known", mode: "batch", validatedBy: { number: () => lookUp } });
  const { send } = await mutation(array(object({ id: integer(known()) })));
  expect(await send(Array.from({ length: 50 }, () => ({ id: 7 })))).toHaveLength(50);
  expect(lookUp.mock.calls.map(([ids]) => ids)).toEqual([[7]]);
});

test("text and lists are not numbers, even where FormData is accepted, and a list is not an object", async () => {
  const { send } = await mutation(object({ qty: integer() }), { formData: true });
  for (const qty of ["3", [], [4, 5]]) expect(await found(send({ qty }))).toEqual([["qty", "type"]]);
  expect(await found(send([]))).toEqual([["", "type"]]);
  expect(await found(send(undefined))).toEqual([["", "required"]]);
});

test("a short password is in neither the response nor the logged error", async () => {
  const { send, errors } = await mutation(object({ password: string(size({ min: 12 })) }));
  const { meta } = await failure(send({ password: "hunter2" }));
  for (const text of [JSON.stringify(meta.responseJSON), inspect(errors, { depth: null }) + JSON.stringify(errors)]) {
    expect(text).toContain("must have at least 12 characters");
    expect(text).not.toContain("hunter2");
  }
});

test("two emoji are two characters", async () => {
  expect(await (await mutation(string(size({ max: 2 })))).send("😀😀")).toBe("😀😀");
});

test("a date must exist, and its offset counts", async () => {
  const { send } = await mutation(date());
  expect(await found(send("2031-02-30"))).toEqual([["", "type"]]);
  expect(await found(send("2031-02-30T09:00:00Z"))).toEqual([["", "type"]]);
  expect(await send("2031-03-05T09:00:00+05:30")).toEqual(new Date("2031-03-05T03:30:00Z"));
});

test("a patch may leave a field out, but not null it", async () => {
  const { send } = await mutation(Named.partial());
  expect(await found(send({ name: null }))).toEqual([["name", "notBlank"]]);
  expect(await send({})).toEqual({});
});

test("a server without createContext works", async () => {
  const router = t.router({
    run: t.procedure.concat(validateInput(Named)).mutation(({ input, ctx }) => [input, ctx.warnings]),
  });
  expect(await router.createCaller(undefined).run({ name: "Ada" })).toEqual([{ name: "Ada" }, []]);
});

describe("FormData", () => {
  function form(...entries) {
    const data = new FormData();
    for (const [name, value] of entries) data.append(name, value);
    return data;
  }
  const pdf = new File(["%PDF-1.7\n"], "résumé.pdf");
  const Application = Named.extend({ cv: file(fileSize({ max: 100 }), fileType({ allowed: ["application/pdf"] })) });

  test("is bound as text", async () => {
    const Search = object({
      page: integer(),
      archived: boolean(),
      limit: integer().optional(),
      tag: array(string()),
      items: array(object({ qty: integer() })),
    });
    const { send } = await mutation(Search, { formData: true });
    const fields = new URLSearchParams("page=3&archived=false&limit=&tag=x&items[0][qty]=1&items[4][qty]=2");
    expect(await send(form(...fields))).toEqual({
      page: 3,
      archived: false,
      tag: ["x"],
      items: [{ qty: 1 }, { qty: 2 }],
    });
  });

  test("carries files, which are judged by their content", async () => {
    const read = async ({ input }) => [input.cv.name, await input.cv.text()];
    const { send } = await mutation(Application, {}, read);
    const withCv = (cv) => send(form(["name", "Ada"], ["cv", cv]));
    expect(await withCv(pdf)).toEqual(["résumé.pdf", "%PDF-1.7\n"]);
    expect(await found(withCv(new File(["MZ"], "cv.pdf", { type: "application/pdf" })))).toEqual([["cv", "fileType"]]);
    expect(await found(withCv(new File([], "")))).toEqual([["cv", "required"]]);
  });

  test("reads an untouched input for several files as absent", async () => {
    const { url } = await serve({ run: taking(object({ ph: array(file()).optional() })).mutation(echo) });
    // As a browser writes it. Node's FormData leaves out an empty file name, which makes the part text.
    const part = 'Content-Disposition: form-data; name="ph[]"; filename=""\r\nContent-Type: application/octet-stream';
    const response = await fetch(`${url}/run`, {
      method: "POST",
      headers: { "content-type": "multipart/form-data; boundary=b" },
      body: `--b\r\n${part}\r\n\r\n\r\n--b--\r\n`,
    });
    expect(await response.json()).toEqual({ result: { data: { json: {} } } });
  });

  test("with an oversized upload and a blank name gives both violations", async () => {
    const { send } = await mutation(Application, { formData: true });
    expect(await found(send(form(["name", " "], ["cv", new File([pdf, "x".repeat(100)], "cv.pdf")])))).toEqual([
      ["name", "notBlank"],
      ["cv", "fileSize"],
    ]);
  });

  test.each([
    ["that takes no files and does not ask for it", Named.partial(), {}],
    ["that says no", Application, { formData: false }],
  ])("is refused by a procedure %s", async (_, schema, options) => {
    const error = await failure((await mutation(schema, options)).send(form(["name", "Ada"])));
    expect([error.data.httpStatus, error.message]).toEqual([415, "This procedure does not accept FormData"]);
  });
});

describe("faults", () => {
  const down = () => {
    throw new Error("connect ECONNREFUSED db.internal");
  };

  test.each([
    ["sync", check(down, { code: "uniqueName" })],
    ["async", checkAsync(async () => down(), { code: "uniqueName" })],
  ])("a %s validator that throws gives a 500 that reveals nothing, even without withViolations", async (_, rule) => {
    const plain = initTRPC.create({ isDev: true });
    const run = plain.procedure.concat(validateInput(string(rule).optional())).mutation(() => "alive");
    const { client, errors } = await serve({ run }, plain);
    const error = await failure(client.run.mutate("Ada"));
    expect([error.data.httpStatus, error.message]).toEqual([500, "Internal server error"]);
    expect(JSON.stringify(error.meta.responseJSON)).not.toMatch(/ECONNREFUSED|uniqueName/);
    expect(errors[0].cause).toBeInstanceOf(ValidatorError);
    expect(errors[0].cause.cause.message).toBe("connect ECONNREFUSED db.internal");
    expect(await client.run.mutate()).toBe("alive");
  });

  test("a ValidationError inside a validator is still the server's fault", async () => {
    const { send } = await mutation(string(check(() => assertValid(Named, {}))));
    const { data } = await failure(send("Ada"));
    expect([data.httpStatus, data.violations]).toEqual([500, undefined]);
  });

  test("a client that leaves aborts the validator, and the handler does not run", async () => {
    const leaving = new AbortController();
    const slow = checkAsync(
      (_, { signal }) =>
        new Promise((resolve) => {
          signal.addEventListener("abort", () => resolve(true));
          leaving.abort();
        }),
    );
    const handler = vi.fn();
    const { send, errors } = await mutation(string(slow), {}, handler);
    await failure(send("Ada", { signal: leaving.signal }));
    await vi.waitFor(() => expect(errors.map(({ code }) => code)).toEqual(["CLIENT_CLOSED_REQUEST"]), 20_000);
    expect(handler).not.toHaveBeenCalled();
  });
});

test("a ValidationError from the handler is the same refusal, to onError and createCaller too", async () => {
  const claim = constrained((name) => name, {
    parameters: object({ name: string(check(() => false, { message: "is taken", payload: { status: 409 } })) }),
  });
  const run = taking(Named, { expose: ["payload"] }).mutation(({ input }) => claim(input.name));
  const { client, errors } = await serve({ run });
  const error = await failure(client.run.mutate({ name: "Ada" }));
  expect([error.data.code, error.message, errors[0].code]).toEqual(["CONFLICT", "name: is taken", "CONFLICT"]);
  expect(violationsOf(error)[0].payload).toEqual({ status: 409 });
  const direct = await failure(t.router({ run }).createCaller({}).run({ name: "Ada" }));
  expect([direct.code, direct.cause.violations[0].value]).toEqual(["CONFLICT", "Ada"]);
});

test("a wrong declaration is found when the procedure is declared", () => {
  expect(() => validateInput(z.string())).toThrow(DefinitionError);
  expect(() => validateInput(Named, { groups: ["OnCreate"] })).toThrow(DefinitionError);
});

test("a lazy schema may lead to one that is declared after the procedure", async () => {
  const registry = {};
  const first = await mutation(lazy(() => Later));
  const second = await mutation(lazy(() => registry.Later));
  const Later = string(checkAsync(async () => false));
  expect((await failure(second.send("Ada"))).message).toBe("Internal server error");
  registry.Later = Later;
  expect(await found(first.send("Ada"))).toEqual([["", "check"]]);
  expect(await found(second.send("Ada"))).toEqual([["", "check"]]);
});

describe.each(["services", "locale"])("what the %s option throws", (option) => {
  const throwing = (error) =>
    mutation(string(), {
      [option]() {
        throw error;
      },
    });

  test("is hidden from the client", async () => {
    const { send } = await throwing(new Error("connect ECONNREFUSED db.internal"));
    const { message, data } = await failure(send("a"));
    expect([message, data.code]).toEqual(["Internal server error", "INTERNAL_SERVER_ERROR"]);
    expect(data.stack).not.toContain("ECONNREFUSED");
  });

  test("is sent if it is a TRPCError", async () => {
    const { send } = await throwing(new TRPCError({ code: "UNAUTHORIZED", message: "Sign in" }));
    const { message, data } = await failure(send("a"));
    expect([message, data.code]).toEqual(["Sign in", "UNAUTHORIZED"]);
  });
});

test("a locale of null is the validator's", async () => {
  const validator = createValidator({ bundles: [de], locale: "de" });
  const { send } = await mutation(string(notBlank()), { validator, locale: () => null });
  expect((await failure(send(""))).message).toBe("muss ausgefüllt werden");
});
