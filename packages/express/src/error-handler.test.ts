import { isUtf8 } from "node:buffer";
import {
  assertValid,
  check,
  createValidator,
  DefinitionError,
  integer,
  min,
  notBlank,
  object,
  string,
  ValidatorError,
} from "@proviso/core";
import de from "@proviso/core/locales/de";
import { json, multipart, urlencoded } from "@proviso/testing/http";
import multer from "multer";
import { describe, expect, test } from "vitest";
import { validateRequest, validationErrorHandler } from "./index.js";
import { echo, serve, versions } from "./testing/serve.js";

const Account = object({
  name: string(check((name) => name !== "taken", { message: "is taken", payload: { status: 409 } })),
  age: integer(min(18, { payload: { hint: "adults" } })),
});

describe.each(versions)("Express $version", ({ express }) => {
  const post = (routeOptions, handlerOptions) =>
    serve(express, (app) => app.post("/accounts", validateRequest({ body: Account }, routeOptions), echo), {
      handler: validationErrorHandler(handlerOptions),
    });

  test("a payload's status wins over the option, when every error has it", async () => {
    const send = await post({}, { status: 422 });
    const conflict = await send("/accounts", json({ name: "taken", age: 20 }));
    const mixed = await send("/accounts", json({ name: "taken", age: 2 }));
    expect([conflict.status, conflict.body.status, conflict.body.title]).toEqual([409, 409, "Conflict"]);
    expect([mixed.status, mixed.body.status]).toEqual([422, 422]);
  });

  test("format makes a team's own body, for parser errors too", async () => {
    const format = ({ detail, violations }, req, error) => ({
      message: violations[0]?.message ?? detail,
      path: req.path,
      kind: error.name,
    });
    const send = await post({}, { format });
    const { status, headers, body } = await send("/accounts", json({ name: "taken", age: 20 }));
    expect([status, headers.get("content-type")]).toEqual([409, "application/json; charset=utf-8"]);
    expect(body).toEqual({ message: "is taken", path: "/accounts", kind: "ValidationError" });
    expect((await send("/accounts", json("["))).body.message).toBe("The request body is not valid JSON");
  });

  test("attributes and payloads are sent only when exposed, and the route's choice wins", async () => {
    const extras = async (...options) => {
      const [violation] = (await (await post(...options))("/accounts", json({ name: "Ada", age: 2 }))).body.violations;
      return [violation.attributes, violation.payload];
    };
    expect(await extras()).toEqual([undefined, undefined]);
    expect(await extras({}, { expose: ["payload"] })).toEqual([undefined, { hint: "adults" }]);
    expect(await extras({ expose: ["attributes"] }, { expose: ["payload"] })).toEqual([{ value: 18 }, undefined]);
  });

  test.each([
    ["de-AT", undefined, ["name: ist erforderlich", "de", "Origin, Accept-Language"]],
    ["fr, *;q=0", undefined, ["name: is required", "en", "Origin, Accept-Language"]],
    ["en", "de_CH", ["name: ist erforderlich", "de", "Origin"]],
    ["de", "sv\r\nX: y", ["name: is required", "en", "Origin"]],
  ])("Accept-Language %j and the locale option's %j give %j", async (header, chosen, expected) => {
    const options = { validator: createValidator({ bundles: [de] }), locale: () => chosen };
    const cors = (_, res, next) => res.vary("Origin") && next();
    const send = await serve(express, (app) => app.post("/", cors, validateRequest({ body: Account }, options), echo));
    const { body, headers } = await send("/", json({ age: 20 }, { "accept-language": header }));
    expect([body.detail, headers.get("content-language"), headers.get("vary")]).toEqual(expected);
  });

  test("the validator's own language applies when the client asks for none that it has", async () => {
    const send = await post({ validator: createValidator({ bundles: [de], locale: "de" }) });
    const { body, headers } = await send("/accounts", json({ age: 20 }, { "accept-language": "fr" }));
    expect([body.detail, headers.get("content-language")]).toEqual(["name: ist erforderlich", "de"]);
    const unread = await send("/accounts", json("x", { "content-type": "text/csv" }));
    expect([unread.status, unread.headers.get("content-language")]).toEqual([415, "en"]);
  });

  test("answers a ValidationError from deeper in the app, without the query", async () => {
    const router = express.Router().get("/deep", () => assertValid(object({ name: string(notBlank()) }), { name: "" }));
    const send = await serve(express, (app) => app.use("/api", router));
    expect((await send("/api/deep?token=secret")).body).toEqual({
      type: "about:blank",
      title: "Bad Request",
      status: 400,
      detail: "name: must not be blank",
      instance: "/api/deep",
      violations: [{ code: "notBlank", path: ["name"], message: "must not be blank", severity: "error" }],
    });
  });

  test("hides a validator's fault from deeper in the app", async () => {
    const rule = check(() => JSON.parse("{"), { code: "secretRule" });
    const send = await serve(express, (app) => app.get("/", () => assertValid(string(rule), "")));
    const { status, text } = await send("/");
    expect(status).toBe(500);
    expect(text).not.toContain("secretRule");
    expect(send.errors[0].cause).toBeInstanceOf(ValidatorError);
  });

  test.each([new Error("boom"), Object.assign(new Error("gone"), { status: 400 }), "text"])(
    "passes on %s",
    async (error) => {
      const send = await serve(express, (app) => app.post("/", (_req, _res, next) => next(error)));
      await send("/", multipart(["a", "b"]));
      expect(send.errors).toHaveLength(1);
      expect(send.errors[0]).toBe(error);
    },
  );

  test("passes on a refusal once the response has begun", async () => {
    const late = (_, res) => res.write("a") && assertValid(string(), 1);
    const send = await serve(express, (app) => app.get("/", late));
    await expect(send("/")).rejects.toThrow();
    expect(send.errors.map(({ name }) => name)).toEqual(["ValidationError"]);
  });

  test("a parser's verify option can refuse bytes that are not UTF-8", async () => {
    const verify = (_req, _res, bytes) => {
      if (!isUtf8(bytes)) throw Object.assign(new Error("Not UTF-8"), { status: 415, type: "charset.unsupported" });
    };
    const send = await serve(express, (app) => app.post("/", express.json({ verify }), echo), { parsers: false });
    const { status, body } = await send("/", { ...json(""), body: Buffer.from('["Zoë"]', "latin1") });
    expect([status, body.detail]).toEqual([415, "The charset of the request body is not supported: send UTF-8"]);
    expect((await send("/", json(["Zoë"]))).body.body).toEqual(["Zoë"]);
  });

  const secret = new File(["hunter2".repeat(3)], "hunter2.txt");
  const typed = (type, body = "hunter2") => json(body, { "content-type": type });

  test.each([
    [400, "The request body is not valid JSON", json('{"password": hunter2}')],
    [400, "The request body is not valid JSON at position 22", json('{"password":"hunter2",}')],
    [
      400,
      "The request body is not valid JSON: it looks like UTF-16, so send UTF-8",
      { ...json(""), body: Buffer.from('\ufeff{"password":"hunter2"}', "utf16le") },
    ],
    [413, "The request body is too large", json({ password: "hunter2".repeat(200) })],
    [413, "The request body has too many fields", urlencoded("a=hunter2&b=2&c=3&d=4")],
    [400, "A field name is nested too deeply", urlencoded(`a${"[b]".repeat(40)}=hunter2`)],
    [415, "The charset of the request body is not supported: send UTF-8", typed("application/json; charset=koi8-r")],
    [415, "The content encoding of the request body is not supported", json("hunter2", { "content-encoding": "lz" })],
    [400, "The request body could not be decompressed", json("hunter2", { "content-encoding": "gzip" })],
    [413, 'A file is too large (field "cv")', multipart(["cv", secret])],
    [400, 'A file was not expected (field "photo")', multipart(["photo", secret])],
    [413, 'A field is too long (field "name")', multipart(["name", "hunter2".repeat(3)])],
    [413, "The request body has too many fields", multipart(["a", "1"], ["b", "2"], ["c", "3"])],
    [400, "The request body is not valid multipart form data", typed("multipart/form-data")],
    [400, "The request body is not valid multipart form data", typed("multipart/form-data; boundary=x")],
    [
      400,
      "The request body is not valid multipart form data",
      typed("multipart/form-data; boundary=x", "--x\r\nhunter2\r\n\r\n--x--"),
    ],
    [415, "This multipart type is not supported: send multipart/form-data", typed("multipart/mixed; boundary=x")],
  ])("answers a parser's error with %i: %s (%#)", async (status, detail, init) => {
    const parsers = [
      express.json({ limit: 1000 }),
      express.urlencoded({ extended: true, parameterLimit: 3 }),
      multer({ limits: { fileSize: 10, fieldSize: 10, fields: 2 } }).single("cv"),
    ];
    const send = await serve(express, (app) => app.post("/", parsers, echo), { parsers: false });
    const answer = await send("/", init);
    expect(answer.status).toBe(status);
    expect(answer.body).toMatchObject({ status, detail, violations: [] });
    expect(answer.text).not.toContain("hunter2");
  });
});

test("a status that is no error is refused at once", () => {
  expect(() => validationErrorHandler({ status: 200 })).toThrow(DefinitionError);
});
