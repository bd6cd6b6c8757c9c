import { Body, Controller, Post, Query } from "@nestjs/common";
import { DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { Test } from "@nestjs/testing";
import { array, integer, min } from "@proviso/core";
import { schemaOf } from "@proviso/core/classes";
import { json } from "@proviso/testing/http";
import { describe, expect, onTestFinished, test } from "vitest";
import { ProvisoModule, Unchecked, validatePipe, Warnings } from "./index.js";
import * as other from "./index.js?copy";
import { Account, ann } from "./testing/models.js";
import { listening, serve, startUpError } from "./testing/serve.js";

const blank = json({ ...ann, name: " " });
const refused = [["body", "name", "notBlank"]];

@Controller()
class Accounts {
  @Post()
  add(@Body() _account: Account, @Query("n", validatePipe(integer(min(1)).default(1))) n: number, @Warnings() found) {
    return [n, ...found.map(({ code }) => code)];
  }
}

describe("a base controller's @Unchecked()", () => {
  @Unchecked()
  class OnClass<T> {
    @Post("create") create(@Body() _item: T) {}
    @Post("inherited") inherited(@Body() _item: T) {}
  }
  class OnMethod<T> {
    @Post("create") @Unchecked() create(@Body() _item: T) {}
    @Post("inherited") @Unchecked() inherited(@Body() _item: T) {}
  }
  class OnParameter<T> {
    @Post("create") create(@Unchecked() @Body() _item: T) {}
    @Post("inherited") inherited(@Unchecked() @Body() _item: T) {}
  }

  test.each([OnClass, OnMethod, OnParameter])("%o covers only the methods that are inherited", async (Base) => {
    @Controller()
    class Members extends Base {
      @Post("create") create(@Body() _account: Account) {}
      @Post("own") own(@Body() _account: Account) {}
    }
    const send = await serve({ controllers: [Members] });
    expect((await send("/create", blank)).found).toEqual(refused);
    expect((await send("/own", blank)).found).toEqual(refused);
    expect((await send("/inherited", blank)).status).toBe(201);
    expect(send.logged).toEqual([]);
  });

  test("makes a subclass's erased type a warning", async () => {
    @Controller()
    class Hooks extends OnClass<unknown> {
      @Post("hook") hook(@Body() _event: unknown) {}
    }
    const { logged } = await serve({ controllers: [Hooks] });
    expect(logged).toEqual([expect.stringContaining("POST /hook (Hooks.hook): parameter 1 has no class at run time")]);
  });
});

test("a schema works without validatePipe", async () => {
  @Controller()
  class Bare {
    @Post()
    add(@Body(array(schemaOf(Account))) accounts: Account[], @Query("n", integer(min(1))) n: number) {
      return [accounts[0].greeting(), n];
    }
  }
  const send = await serve({ controllers: [Bare] });
  expect((await send("/?n=2", json([ann]))).body).toEqual(["Hello, Ann", 2]);
  expect((await send("/?n=0", json([{ ...ann, name: "" }]))).found).toEqual([
    ["query", "n", "min"],
    ["body", "0.name", "notBlank"],
  ]);
});

describe("one compiled testing module", () => {
  const compile = (status) =>
    Test.createTestingModule({ imports: [ProvisoModule.forRoot({ status })], controllers: [Accounts] }).compile();
  const open = (module) => listening({ app: module.createNestApplication({ forceCloseConnections: true }) });

  test("serves an app for each test", async () => {
    const module = await compile(400);
    for (const _ of [1, 2, 3]) {
      const send = await open(module);
      expect((await send("/", blank)).found).toEqual(refused);
      expect((await send("/", json(ann))).status).toBe(201);
      await send.app.close();
    }
  });

  test("serves apps side by side, with its own options, until the last is closed", async () => {
    const module = await compile(422);
    const sends = [await open(module), await open(module), await open(await compile(418))];
    onTestFinished(() => Promise.all(sends.map(({ app }) => app.close())));
    const statuses = () => Promise.all(sends.map(async (send) => (await send("/", blank)).status));
    expect(await statuses()).toEqual([422, 422, 418]);
    await sends.shift().app.close();
    expect(await statuses()).toEqual([422, 418]);
  });
});

describe("a second copy of this package", () => {
  test("checks what the first declared, and each application keeps its options", async () => {
    expect(other.ProvisoModule).not.toBe(ProvisoModule);
    const first = await serve({ controllers: [Accounts], options: { status: 418 } });
    const second = await serve({ controllers: [Accounts], proviso: [other.ProvisoModule.forRoot({ status: 422 })] });
    expect((await first("/", blank)).status).toBe(418);
    expect(await second("/?n=0", blank)).toMatchObject({ status: 422, found: [["query", "n", "min"], ...refused] });
    expect((await second("/?n=2", json({ ...ann, email: "annabel.lee@example.com" }))).body).toEqual([2, "size"]);
    const { paths } = SwaggerModule.createDocument(second.app, new DocumentBuilder().build());
    expect(paths["/"].post.parameters.map(({ name }) => name)).toEqual(["n"]);
  });

  test("cannot add its module beside the first's", async () => {
    expect(await startUpError({ imports: [other.ProvisoModule.forRoot()] })).toContain("imported twice");
  });
});
