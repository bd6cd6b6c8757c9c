import {
  BadRequestException,
  Body,
  Controller,
  createParamDecorator,
  Get,
  Headers,
  Param,
  Post,
  Query,
  Req,
  Scope,
  UseGuards,
  UseInterceptors,
} from "@nestjs/common";
import {
  array,
  checkAsync,
  constrained,
  createValidator,
  integer,
  min,
  notBlank,
  object,
  string,
  ValidationError,
  violation,
} from "@proviso/core";
import { schemaOf } from "@proviso/core/classes";
import de from "@proviso/core/locales/de";
import { validateRequest, validationErrorHandler } from "@proviso/express";
import { json, listen, request, urlencoded } from "@proviso/testing/http";
import express from "express";
import { describe, expect, test, vi } from "vitest";
import { Groups, Unchecked, validatePipe, Warnings } from "./index.js";
import { Account, ann, Filter, OnUpdate, Page, Trace } from "./testing/models.js";
import { platforms, shared, version } from "./testing/serve.js";

const validator = createValidator({ bundles: [de] });
const Id = integer(min(1));
const seen = { lookUps: 0, aborted: 0, handled: 0 };

const Slow = string(
  checkAsync(async (text) => {
    seen.lookUps++;
    await new Promise((resolve) => setTimeout(resolve, text.length));
    if (text === "crash") throw new Error("the password is hunter2");
    return text !== "taken";
  }),
);
const Endless = string(
  checkAsync((_, { signal }) => {
    seen.lookUps++;
    return new Promise((resolve) => signal.addEventListener("abort", () => resolve(++seen.aborted > 0)));
  }),
);
const reserve = constrained((seats) => seats, { parameters: object({ seats: Id }) });
const Tenant = createParamDecorator(async (name, context) => context.switchToHttp().getRequest().headers[name]);

const snakeCase = {
  intercept(context, next) {
    const { body } = context.switchToHttp().getRequest();
    body.name = body.full_name;
    return next.handle();
  },
};

@Controller()
class Routes {
  @Post("teams/:id")
  all(
    @Param("id", validatePipe(Id)) id: number,
    @Query() query: Page,
    @Headers() headers: Trace,
    @Body() body: Account,
  ) {
    return { id, query, headers, body };
  }

  @Post("instance")
  instance(@Body() account: Account, @Warnings() warnings, @Req() req) {
    return { greeting: account.greeting(), warnings: warnings.map((one) => [one.in, one.code]), sent: req.body };
  }

  @Get("twice")
  twice(
    @Query() page: Page,
    @Query() filter: Filter,
    @Query("q", validatePipe(string())) q: string,
    @Query("raw") raw: string,
  ) {
    return { page, filter, q, raw };
  }

  @Post("bodies")
  bodies(@Body() _one: Account, @Body() _other: Filter) {}

  @Post("fields")
  fields(@Body("count", validatePipe(Id.default(1))) count: number, @Body("owner") owner: Account) {
    return { count, owner: owner.greeting() };
  }

  @Post("list")
  list(
    @Body(validatePipe(array(schemaOf(Account))), { transform: (all) => all.map((one) => one.greeting()) })
    all: string[],
  ) {
    return all;
  }

  @Get("slow/:a/:b")
  slow(@Param("a", validatePipe(Slow)) a: string, @Param("b", validatePipe(Slow)) b: string) {
    return [a, b];
  }

  @Get("endless")
  endless(@Query("q", validatePipe(Endless)) _q: string) {
    seen.handled++;
  }

  @Get("guarded")
  @UseGuards({ canActivate: () => false })
  guarded(@Query("q", validatePipe(Slow)) _q: string) {}

  @Post("intercepted")
  @UseInterceptors(snakeCase)
  intercepted(@Body() account: Account) {
    return account;
  }

  @Get("custom")
  custom(@Tenant("x-tenant", validatePipe(string(notBlank()))) tenant: string) {
    return [tenant];
  }

  @Post("unchecked")
  unchecked(@Unchecked() @Body() account: Account) {
    return account;
  }

  @Get("thrown")
  thrown() {
    throw new ValidationError([violation(notBlank({ payload: { status: 409 } }), ["name"])]);
  }

  @Get("own")
  own() {
    throw new BadRequestException("File too large");
  }

  @Get("constrained")
  constrained() {
    reserve(0);
  }
}

class Base {
  @Post()
  save(@Body() account: Account) {
    return account;
  }
}

@Controller("plain")
class Plain extends Base {}

@Controller("update")
@Groups(OnUpdate)
class Update extends Plain {}

@Controller("exempt")
@Unchecked()
class Exempt extends Plain {}

@Controller({ path: "scoped", scope: Scope.REQUEST })
class Scoped extends Base {}

const german = { "accept-language": "de-CH, en;q=0.5" };

test("runs on the version of Nest that the project names", async () => {
  expect("StandardSchemaValidationPipe" in (await import("@nestjs/common"))).toBe(version === 12);
});

describe.each(platforms)("on %s", (platform) => {
  const send = shared({ platform, controllers: [Routes, Plain, Update, Exempt, Scoped], options: { validator } });

  test("hands over converted params, query and headers, and a body without undeclared keys", async () => {
    const { body } = await send(
      "/teams/7?page=2&tag=a",
      json({ ...ann, name: " Ann ", admin: true }, { "x-retries": "3" }),
    );
    expect(body).toEqual({ id: 7, query: { page: 2, tag: ["a"] }, headers: { "X-Retries": 3 }, body: ann });
  });

  test("lists the violations of all parts in one answer", async () => {
    const { status, found } = await send(
      "/teams/0?page=x",
      json({ name: " ", email: "secret" }, { "x-retries": "10" }),
    );
    expect(status).toBe(400);
    expect(found).toEqual([
      ["params", "id", "min"],
      ["query", "page", "type"],
      ["headers", "X-Retries", "max"],
      ["body", "name", "notBlank"],
      ["body", "email", "email"],
    ]);
  });

  test.each([
    ["every part wrong", "/teams/0?page=x", json({ name: "", email: "secret" }, { "x-retries": "10" })],
    ["in German", "/teams/0", json(ann, german)],
    ["text for a number in JSON", "/teams/1", json({ ...ann, version: "3" })],
    ["a form", "/teams/1", urlencoded("name=Ann&email=ann@example.com&version=x")],
    ["an empty object", "/teams/1", json({})],
    ["no body", "/teams/1", { method: "POST" }],
    ["malformed JSON", "/teams/1", json('{"password": secret}')],
    [
      "long malformed JSON",
      "/teams/1",
      json(`{"name": "${"a".repeat(50)}", "password": secret, "more": "${"a".repeat(50)}"}`),
    ],
    ["too large a body", "/teams/1", json({ name: "a".repeat(1_100_000) })],
  ])("answers as the Express adapter does: %s", async (_, path, init) => {
    const schemas = {
      params: object({ id: Id }),
      query: schemaOf(Page),
      headers: schemaOf(Trace),
      body: schemaOf(Account),
    };
    const app = express().use(express.json(), express.urlencoded());
    app.post("/teams/:id", validateRequest(schemas, { validator })).use(validationErrorHandler());
    const essence = ({ status, body, headers }) => [
      status,
      body,
      ...["content-type", "content-language", "vary"].map((name) => headers.get(name)),
    ];
    const expected = await request((await listen(app)) + path, init);
    expect(expected.headers.get("content-type")).toMatch(/^application\/problem\+json/);
    expect(essence(await send(path, init))).toEqual(essence(expected));
  });

  test.each(['{"secret": 1,}', '{"secret', '{"secret":', '["secret"] x', '{"secret":-}', '{"secret":\nx}'])(
    "never quotes the malformed body %s",
    async (text) => {
      const { status, body } = await send("/teams/1", json(text));
      expect(status).toBe(400);
      expect(body.detail).toMatch(/^The request body is not valid JSON( at position \d+)?$/);
    },
  );

  test.runIf(platform === "Express")("answers a body that cannot be decompressed with problem details", async () => {
    const { status, body } = await send("/teams/1", json(ann, { "content-encoding": "gzip" }));
    expect([status, body.detail]).toEqual([400, "The request body could not be decompressed"]);
  });

  test("leaves a handler its own exception, though multer has the same words", async () => {
    expect(await send("/own")).toMatchObject({ status: 400, body: { message: "File too large" } });
  });

  test("refuses a body that no parser read", async () => {
    expect((await send("/teams/1", json("<a/>", { "content-type": "text/xml" }))).status).toBe(415);
  });

  test("gives an instance and its warnings, and leaves the request as it was sent", async () => {
    const sent = { name: " Ann ", email: "a.very.long.name@example.com", admin: true };
    const { body } = await send("/instance", json(sent));
    expect(body).toEqual({ greeting: "Hello, Ann", warnings: [["body", "size"]], sent });
  });

  test("lets several parameters read one part", async () => {
    const { body } = await send("/twice?page=2&archived=true&q=a&raw=b");
    expect(body).toEqual({ page: { page: 2, tag: [] }, filter: { archived: true }, q: "a", raw: "b" });
    const { found, headers } = await send("/twice?page=0&archived=x", { headers: german });
    expect(found).toEqual([
      ["query", "page", "min"],
      ["query", "archived", "type"],
      ["query", "q", "required"],
    ]);
    expect(headers.get("content-language")).toBe("de");
    expect((await send("/bodies", { method: "POST" })).found).toEqual([["body", "", "required"]]);
  });

  test("checks single fields of a body", async () => {
    expect((await send("/fields", json({ owner: ann }))).body).toEqual({ count: 1, owner: "Hello, Ann" });
    expect((await send("/fields", json({ count: 0, owner: { name: "Ann" } }))).found).toEqual([
      ["body", "count", "min"],
      ["body", "owner.email", "required"],
    ]);
    expect((await send("/fields", { method: "POST" })).found).toEqual([["body", "owner", "required"]]);
  });

  test("gives later pipes the checked value", async () => {
    expect((await send("/list", json([ann]))).body).toEqual(["Hello, Ann"]);
    expect((await send("/list", json([ann, { name: "Bo" }]))).found).toEqual([["body", "1.email", "required"]]);
  });

  test("keeps requests that overlap apart, and looks each value up once", async () => {
    seen.lookUps = 0;
    const pairs = Array.from({ length: 12 }, (_, at) => ["a".repeat(30 - 2 * at), `b${at}`]);
    const answers = await Promise.all(pairs.map((pair) => send(`/slow/${pair.join("/")}`)));
    expect(answers.map(({ body }) => body)).toEqual(pairs);
    expect(seen.lookUps).toBe(24);
    expect((await send("/slow/free/taken")).found).toEqual([["params", "b", "check"]]);
  });

  test("hides a validator's fault from the client, and logs it", async () => {
    const { status, body } = await send("/slow/crash/b");
    expect([status, body]).toEqual([500, { statusCode: 500, message: "Internal server error" }]);
    expect(send.logged.at(-1).cause.cause.message).toBe("the password is hunter2");
  });

  test("aborts a look-up when the client leaves, and neither runs the handler nor logs", async () => {
    Object.assign(seen, { lookUps: 0, aborted: 0 });
    const logged = send.logged.length;
    const controller = new AbortController();
    const sending = send("/endless?q=a", { signal: controller.signal }).catch(() => {});
    await vi.waitFor(() => expect(seen.lookUps).toBe(1), 5000);
    controller.abort();
    await sending;
    await vi.waitFor(() => expect(seen.aborted).toBe(1), 5000);
    await send("/twice?q=a");
    expect([seen.handled, send.logged.length]).toEqual([0, logged]);
  });

  test("checks after guards and interceptors", async () => {
    seen.lookUps = 0;
    expect([(await send("/guarded?q=a")).status, seen.lookUps]).toEqual([403, 0]);
    expect((await send("/intercepted", json({ full_name: "Ann", email: ann.email }))).body).toEqual(ann);
  });

  test("checks what a custom decorator gives", async () => {
    expect((await send("/custom", { headers: { "x-tenant": "a" } })).body).toEqual(["a"]);
    const { status, body } = await send("/custom", { headers: german });
    expect([status, body.detail]).toEqual([400, "muss ausgefüllt werden"]);
  });

  test("leaves an @Unchecked() parameter alone", async () => {
    expect((await send("/unchecked", json({ name: 1 }))).body).toEqual({ name: 1 });
  });

  test("words what a handler throws in the request's language", async () => {
    const { status, body, headers } = await send("/thrown", { headers: german });
    expect([status, body.detail, headers.get("content-language")]).toEqual([409, "name: muss ausgefüllt werden", "de"]);
    expect((await send("/thrown")).body.detail).toBe("name: must not be blank");
    expect((await send("/constrained", { headers: german })).body.detail).toBe("seats: muss mindestens 1 sein");
  });

  test("gives an inherited route the groups and exemption of its own controller", async () => {
    expect((await send("/plain", json(ann))).status).toBe(201);
    expect((await send("/plain", json({}))).status).toBe(400);
    expect((await send("/update", json(ann))).found).toEqual([["body", "version", "notNull"]]);
    expect((await send("/exempt", json({}))).status).toBe(201);
  });

  test("checks in a request-scoped controller", async () => {
    expect((await send("/scoped", json(ann))).body).toEqual(ann);
    expect((await send("/scoped", json({}))).status).toBe(400);
  });
});
