import { Body, Catch, Controller, ForbiddenException, Get, HttpException, Module, Post, Query } from "@nestjs/common";
import { APP_FILTER } from "@nestjs/core";
import {
  check,
  checkAsync,
  createValidator,
  integer,
  min,
  notBlank,
  string,
  ValidationError,
  violation,
} from "@proviso/core";
import de from "@proviso/core/locales/de";
import { json } from "@proviso/testing/http";
import { describe, expect, onTestFinished, test } from "vitest";
import { Groups, ProvisoFilter, ProvisoModule, validatePipe } from "./index.js";
import { Account, ann, OnUpdate, Page } from "./testing/models.js";
import { create, listening, platforms, serve, shared } from "./testing/serve.js";

const Name = string(
  checkAsync(async (name, { services }) => !(await services.users.has(name)), { code: "taken" }),
  check((name, { services }) => name !== services.caller, { code: "own" }),
);

@Controller()
class Routes {
  @Get("name")
  name(@Query("name", validatePipe(Name)) name: string) {
    return [name];
  }

  @Get("count")
  count(@Query("n", validatePipe(integer(min(1)))) n: number) {
    return [n];
  }

  @Post("create")
  create(@Query() _page: Page, @Body() _account: Account) {}

  @Post("update")
  @Groups(OnUpdate)
  update(@Body() _account: Account) {}

  @Get("thrown")
  thrown() {
    throw new ValidationError([violation(notBlank(), ["name"])]);
  }
}

const controllers = [Routes];

class Users {
  async has(name) {
    return name === "ann";
  }
}

@Module({ providers: [Users], exports: [Users] })
class UsersModule {}

describe.each(platforms)("on %s", (platform) => {
  describe("with options made from providers", () => {
    const useFactory = async (users) => ({
      validator: createValidator({ bundles: [de], services: { users } }),
      services({ headers }) {
        if (headers["x-caller"] === "banned") throw new ForbiddenException();
        if (headers["x-caller"] === "broken") throw new Error("secret");
        return { caller: headers["x-caller"] };
      },
      locale: ({ query }) => query.lang,
      groupsFor: ({ query }, groups) => (query.strict ? [OnUpdate] : query.lenient && groups ? [] : undefined),
      expose: ["attributes"],
      failFast: true,
      status: 422,
    });
    const send = shared({
      platform,
      controllers,
      proviso: [ProvisoModule.forRootAsync({ imports: [UsersModule], inject: [Users], useFactory })],
    });

    test("validators get providers and the request's own services", async () => {
      expect((await send("/name?name=bo")).body).toEqual(["bo"]);
      expect((await send("/name?name=ann")).found).toEqual([["query", "name", "taken"]]);
      expect((await send("/name?name=bo", { headers: { "x-caller": "bo" } })).found).toEqual([
        ["query", "name", "own"],
      ]);
    });

    test("an option may refuse a request, and its faults are hidden", async () => {
      expect((await send("/count?n=1", { headers: { "x-caller": "banned" } })).status).toBe(403);
      const { status, text } = await send("/count?n=1", { headers: { "x-caller": "broken" } });
      expect([status, text.includes("secret")]).toEqual([500, false]);
    });

    test("status, expose and locale shape the answer", async () => {
      const { status, body, headers } = await send("/count?n=0&lang=de");
      expect([status, headers.get("content-language"), headers.get("vary")]).toEqual([422, "de", null]);
      expect(body.violations).toEqual([
        {
          in: "query",
          code: "min",
          path: ["n"],
          message: "muss mindestens 1 sein",
          severity: "error",
          attributes: { value: 1 },
        },
      ]);
      expect((await send("/thrown?lang=de")).body).toMatchObject({
        status: 422,
        detail: "name: muss ausgefüllt werden",
      });
    });

    test("failFast stops at the request's first error", async () => {
      expect((await send("/create?page=0", json({}))).found).toEqual([["query", "page", "min"]]);
    });

    test("groupsFor is given the route's groups, and replaces them unless it returns undefined", async () => {
      const statuses = ["/create", "/create?strict=1", "/update", "/update?lenient=1"].map(
        async (path) => (await send(path, json(ann))).status,
      );
      expect(await Promise.all(statuses)).toEqual([201, 422, 422, 201]);
    });
  });

  test("format makes the body, and groups apply where a route names none", async () => {
    const format = (problem, request, error) => ({ message: problem.detail, method: request.method, name: error.name });
    const send = await serve({ platform, controllers, options: { format, groups: [OnUpdate] } });
    const { body, headers } = await send("/create", json(ann));
    expect(body).toEqual({ message: "version: is required", method: "POST", name: "ValidationError" });
    expect(headers.get("content-type")).toBe("application/json; charset=utf-8");
  });

  test("two applications with one controller keep their own options", async () => {
    const one = await create({ platform, controllers, options: { status: 418, groups: [OnUpdate] } });
    const other = await create({ platform, controllers, options: { status: 422 } });
    onTestFinished(() => Promise.all([one.app.close(), other.app.close()]));
    const sends = await Promise.all([listening(one), listening(other)]);
    const statuses = (path, init) => Promise.all(sends.map(async (send) => (await send(path, init)).status));
    expect(await statuses("/count?n=0")).toEqual([418, 422]);
    expect(await statuses("/create", json(ann))).toEqual([418, 201]);
  });
});

@Catch()
class CatchEverything {
  catch(exception, host) {
    const known = exception instanceof HttpException;
    const response = host.switchToHttp().getResponse();
    response.status(known ? exception.getStatus() : 500).send({ caught: known && exception.getResponse().detail });
  }
}

test("the application's own filter gets a refusal as an HttpException", async () => {
  const send = await serve({ controllers, prepare: (app) => app.useGlobalFilters(new CatchEverything()) });
  expect(await send("/count?n=0")).toMatchObject({ status: 400, body: { caught: "query.n: must be at least 1" } });
});

test("ProvisoFilter, named after it, takes refusals back and leaves it the rest", async () => {
  const prepare = (app) => app.useGlobalFilters(new CatchEverything(), app.get(ProvisoFilter));
  const send = await serve({ controllers, prepare });
  expect((await send("/thrown")).found).toEqual([[undefined, "name", "notBlank"]]);
  expect(await send("/missing")).toMatchObject({ status: 404, text: "{}" });
});

test("an APP_FILTER comes first too, unless ProvisoFilter is provided after it", async () => {
  const own = { provide: APP_FILTER, useClass: CatchEverything };
  const first = await serve({ controllers, providers: [own] });
  expect((await first("/count?n=0")).body).toEqual({ caught: "query.n: must be at least 1" });
  const second = await serve({ controllers, providers: [own, { provide: APP_FILTER, useExisting: ProvisoFilter }] });
  expect((await second("/count?n=0")).found).toEqual([["query", "n", "min"]]);
});

test("a format that throws is a hidden fault", async () => {
  const format = () => JSON.parse("secret");
  const send = await serve({ controllers, options: { format } });
  for (const path of ["/thrown", "/count?n=0"]) {
    expect((await send(path)).body).toEqual({ statusCode: 500, message: "Internal server error" });
  }
});

test("validatePipe without the module is a fault, and no pass", async () => {
  @Controller()
  class Alone {
    @Get()
    count(@Query("n", validatePipe(integer())) _n: number) {}
  }
  const send = await serve({ controllers: [Alone], proviso: [] });
  expect((await send("/?n=1")).status).toBe(500);
  expect(send.logged.at(-1).cause.message).toContain("import ProvisoModule.forRoot()");
});
