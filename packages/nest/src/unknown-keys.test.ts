import { Body, Controller, Get, Headers, Post, Query } from "@nestjs/common";
import { array, integer, lazy, object, string } from "@proviso/core";
import { classOf, field, schemaOf } from "@proviso/core/classes";
import { json } from "@proviso/testing/http";
import { describe, expect, test } from "vitest";
import { validatePipe } from "./index.js";
import { Account, ann, Filter, Page, Trace } from "./testing/models.js";
import { platforms, shared, startUpError } from "./testing/serve.js";

class Team {
  @field(schemaOf(Account)) lead: Account;
  @field(array(lazy(() => schemaOf(Team))).default([])) teams: Team[];
  @field(object({ id: integer() }).unknownKeys("strip").optional()) origin?: object;
}
class Lenient extends classOf(schemaOf(Page).unknownKeys("strip")) {}
class Legacy {}

@Controller()
class Routes {
  @Post("team") team(@Body() team: Team, @Query() _page: Page, @Headers() _trace: Trace) {
    return [team.lead.greeting(), team.origin];
  }
  @Post("named") named(@Body("lead") _lead: Account, @Body("note") _note: string) {}
  @Get("shared") shared(@Query() page: Page, @Query() filter: Filter, @Query("raw") raw: string) {
    return { page, filter, raw };
  }
  @Get("range") range(@Query("price", validatePipe(object({ min: integer() }))) price: object) {
    return price;
  }
  @Get("lenient") lenient(@Query() _page: Lenient, @Query() _filter: Filter) {}
  @Get("open") open(@Query() _page: Page, @Query() _all: Legacy) {}
}

const options = { unknownKeys: "reject" };
const unknown = (part, ...paths) => paths.map((path) => [part, path, "unknownKey"]);

describe.each(platforms)('unknownKeys: "reject" on %s', (platform) => {
  const send = shared({ platform, controllers: [Routes], options });

  test("holds for bodies and queries at any depth", async () => {
    const body = { lead: { ...ann, admin: true }, teams: [{ lead: ann, size: 1 }], x: 1 };
    expect((await send("/team?sort=name", json(body))).found).toEqual([
      ...unknown("query", "sort"),
      ...unknown("body", "lead.admin", "teams.0.size", "x"),
    ]);
  });

  test("leaves headers, classes and an object's own choice alone", async () => {
    expect((await send("/team", json({ lead: ann, origin: { id: 1, x: 1 } }))).body).toEqual(["Hello, Ann", { id: 1 }]);
    expect((await send("/lenient?x=1")).status).toBe(200);
  });

  test("knows a key that any parameter takes", async () => {
    expect((await send("/shared?page=2&tag[]=a&archived=true&raw=r")).body).toEqual({
      page: { page: 2, tag: ["a"] },
      filter: { archived: true },
      raw: "r",
    });
    expect((await send("/shared?page=2&x=1")).found).toEqual(unknown("query", "x"));
    expect((await send("/named", json({ lead: ann, note: null }))).status).toBe(201);
    expect((await send("/named", json({ lead: { ...ann, y: 1 }, x: 1 }))).found).toEqual(
      unknown("body", "lead.y", "x"),
    );
    expect((await send("/range?price[min]=1")).body).toEqual({ min: 1 });
    expect((await send("/range?price[min]=1&price[max]=2&x=1")).found).toEqual(unknown("query", "price.max", "x"));
    expect((await send("/range?price.min=1")).body).toEqual({ min: 1 });
    expect((await send("/open?x=1")).status).toBe(200);
  });
});

test("a shared query whose keys cannot be told stops the application", async () => {
  @Controller()
  class Mixed {
    @Get() find(@Query(schemaOf(Page).transform(String)) _page: string, @Query("q", string()) _q: string) {}
  }
  expect(await startUpError({ controllers: [Mixed], options })).toContain(
    "GET / (Mixed.find): unknownKeys cannot tell",
  );
});
