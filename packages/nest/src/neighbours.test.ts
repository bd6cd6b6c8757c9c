import * as common from "@nestjs/common";
import { Body, Controller, Get, Param, Post, Query, ValidationPipe } from "@nestjs/common";
import { array, boolean, integer, min } from "@proviso/core";
import { classOf, schemaOf } from "@proviso/core/classes";
import { json } from "@proviso/testing/http";
import { IsInt } from "class-validator";
import { describe, expect, test } from "vitest";
import { validatePipe } from "./index.js";
import { Account, ann, Page } from "./testing/models.js";
import { platforms, serve, shared, version } from "./testing/serve.js";

class Legacy {
  @IsInt() id: number;
}

class AccountPatch extends classOf(schemaOf(Account).partial()) {}

@Controller()
class Routes {
  @Post("moved/:flag")
  moved(@Body() account: Account, @Param("flag", validatePipe(boolean())) flag: boolean) {
    return [account.greeting(), flag];
  }

  @Post("patch")
  patch(@Body() patch: AccountPatch) {
    return patch;
  }

  @Post("both")
  both(@Body() legacy: Legacy, @Query() page: Page) {
    return { legacy, page };
  }
}

const settings = [{ whitelist: true }, { whitelist: true, transform: true, validateCustomDecorators: true }];

describe.each(platforms.map((platform, at) => [settings[at], platform]))(
  "beside ValidationPipe(%j) on %s",
  (setting, platform) => {
    const prepare = (app) => app.useGlobalPipes(new ValidationPipe(setting));
    const send = shared({ platform, controllers: [Routes], prepare });

    test("a checked class keeps its fields and its methods", async () => {
      expect((await send("/moved/false", json(ann))).body).toEqual(["Hello, Ann", false]);
      expect((await send("/patch", json({ name: "Bo", admin: true }))).body).toEqual({ name: "Bo" });
    });

    test("each library checks its own class, in one route", async () => {
      const { body } = await send("/both?page=2", json({ id: 1, admin: true }));
      expect(body).toEqual({ legacy: { id: 1 }, page: { page: 2, tag: [] } });
      expect((await send("/both", json({ id: "x" }))).body.message).toEqual(["id must be an integer number"]);
      expect((await send("/both?page=0", json({ id: 1 }))).found).toEqual([["query", "page", "min"]]);
    });
  },
);

test.runIf(version >= 12)("takes Proviso's schemas from { schema }, and leaves others to Nest's pipe", async () => {
  const foreign = { "~standard": { version: 1, vendor: "other", validate: () => ({ issues: [{ message: "no" }] }) } };
  @Controller()
  class Standard {
    @Post(":id")
    sum(
      @Param("id", { schema: integer(min(1)) }) id: number,
      @Body({ schema: array(integer().transform((n) => n * 2)) }) all: number[],
    ) {
      return [id, ...all];
    }

    @Get()
    other(@Query({ schema: foreign }) _query: object) {}
  }
  const prepare = (app) => app.useGlobalPipes(new common.StandardSchemaValidationPipe());
  const send = await serve({ controllers: [Standard], prepare });
  expect((await send("/1", json([2]))).body).toEqual([1, 4]);
  expect((await send("/0", json(["x"]))).found).toEqual([
    ["params", "id", "min"],
    ["body", "0", "type"],
  ]);
  expect((await send("/")).body.message).toEqual(["no"]);
});
