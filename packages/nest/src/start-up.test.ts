import {
  Body,
  Controller,
  createParamDecorator,
  DefaultValuePipe,
  Get,
  HostParam,
  Injectable,
  Param,
  ParseArrayPipe,
  Post,
  Put,
  Query,
  RawBody,
  Scope,
  UploadedFile,
  UsePipes,
  ValidationPipe,
} from "@nestjs/common";
import { APP_PIPE } from "@nestjs/core";
import * as graphql from "@nestjs/graphql";
import { ApiProperty, IntersectionType, OmitType, PartialType, PickType } from "@nestjs/swagger";
import { array, file, integer, lazy, string, unknown } from "@proviso/core";
import { classOf, field, schemaOf } from "@proviso/core/classes";
import { Exclude, Expose, Transform, Type } from "class-transformer";
import { IsInt, IsOptional, ValidateNested } from "class-validator";
import { expect, test } from "vitest";
import { Groups, ProvisoModule, Unchecked, validatePipe } from "./index.js";
import { Account } from "./testing/models.js";
import { serve, startUpError } from "./testing/serve.js";

/** A controller with one route, whose parameter has these decorators and this type at run time. */
function routeWith(type, ...decorators) {
  @Controller("things")
  class Things {
    @Post()
    add(_thing) {}
  }
  Reflect.defineMetadata("design:paramtypes", type && [type], Things.prototype, "add");
  for (const decorate of decorators) decorate(Things.prototype, "add", 0);
  return { controllers: [Things] };
}

class Legacy {
  @IsInt() id: number;
}
class Mixed extends Legacy {
  @field(string()) name: string;
}
class Outer {
  @ValidateNested() account: Account;
}
class Outermost {
  @ValidateNested() outer: Outer;
}
class HalfMoved {
  @field(unknown()) legacy: Legacy;
}
class AroundMixed {
  @field(schemaOf(Mixed)) mixed: Mixed;
}
class ListOfMixed {
  @field(array(schemaOf(Mixed))) all: Mixed[];
}
class AccountPatch extends PartialType(Account) {}
class LegacyPatch extends PartialType(Legacy) {}
@graphql.InputType({ isAbstract: true })
class Documented {
  @ApiProperty() @graphql.Field() @field(string()) name: string;
}
class OnlyOptional {
  @ApiProperty() @IsOptional() note?: string;
}
class Unmakeable extends Documented {
  constructor(source) {
    super();
    this.name = source.name;
  }
}
class PatchAndMore extends PartialType(Documented) {
  @field(integer()) version: number;
}
const bodyExtending = (Parent) => routeWith(class Patch extends Parent {}, Body());
function bodyWithList(...typeArguments) {
  class Order {
    @ValidateNested({ each: true }) @Type(...typeArguments) items: unknown[];
  }
  return routeWith(class Rush extends Order {}, Body());
}
const CurrentUser = createParamDecorator(() => undefined);

test("an erased type stops the application, with the route and the mend", async () => {
  @Controller("accounts")
  class Accounts {
    @Put(":id")
    replace(@Param("id") _id: string, @Body() _accounts: Account[]) {}
  }
  expect(await startUpError({ controllers: [Accounts] })).toBe(
    "PUT /accounts/:id (Accounts.replace): parameter 2 has no class at run time, so it would pass unchecked. " +
      "An array, a union, an interface, a type parameter, Partial<…> and `import type` erase it. Name a class that is imported as a value, " +
      "or give it a schema, such as validatePipe(array(schemaOf(Item))). If it needs no check, mark it @Unchecked(). " +
      "To leave all such parameters unchecked for now, set allowErasedTypes in ProvisoModule's options.",
  );
});

test.each([
  ["an interface as the body", routeWith(Object, Body()), "has no class at run time"],
  ["a class from `import type` as the query", routeWith(Function, Query()), "has no class at run time"],
  ["an array as a field of the body", routeWith(Array, Body("items")), "has no class at run time"],
  [
    "an array that only ValidationPipe is given",
    routeWith(Array, Body(new ValidationPipe())),
    "has no class at run time",
  ],
  ["code that was compiled without types", routeWith(undefined, Body()), "Turn on emitDecoratorMetadata"],
  ["PartialType of a checked class", routeWith(AccountPatch, Body()), "extend classOf(schemaOf(…).partial())"],
  ["PartialType of a class with @ApiProperty", bodyExtending(PartialType(Documented)), "extends a mapped type"],
  ["GraphQL's PartialType", bodyExtending(graphql.PartialType(Documented)), "extends a mapped type"],
  ["GraphQL's PickType", bodyExtending(graphql.PickType(Documented, ["name"])), "extends a mapped type"],
  ["a mapped type of a mapped type", bodyExtending(PartialType(OmitType(Documented, []))), "extends a mapped type"],
  ["IntersectionType of both kinds", bodyExtending(IntersectionType(Legacy, Documented)), "extends a mapped type"],
  ["a mapped type of a class with both kinds", bodyExtending(PickType(Mixed, ["id", "name"])), "extends a mapped type"],
  ["a mapped type whose source cannot be told", bodyExtending(PartialType(Unmakeable)), "extends a mapped type"],
  ["a mapped type that is not extended", routeWith(PartialType(Documented), Body()), "extends a mapped type"],
  ["a mapped type under further @fields", routeWith(PatchAndMore, Body()), "extends a mapped type"],
  [
    "a mapped type, even with allowErasedTypes",
    { ...routeWith(AccountPatch, Body()), options: { allowErasedTypes: true } },
    "extends a mapped type",
  ],
  ["a mapped type in class-validator's list", bodyWithList(() => AccountPatch), "holds a AccountPatch, which extends"],
  ["a checked class in class-validator's list", bodyWithList(() => Account), "holds a class with @fields, Account,"],
  ["a checked class deep in such a list", bodyWithList(() => Outermost), "holds a class with @fields, Account,"],
  [
    "a checked class among @Type's subtypes",
    bodyWithList(() => Legacy, { discriminator: { property: "kind", subTypes: [{ name: "a", value: Account }] } }),
    "holds a class with @fields, Account,",
  ],
  ["a class with both kinds in a checked list", routeWith(ListOfMixed, Body()), "rules for Mixed.id would not run"],
  ["a mapped type in a given schema", routeWith(Array, Body(array(schemaOf(PatchAndMore)))), "holds a PatchAndMore,"],
  ["a pipe before a bare schema", routeWith(Number, Query("n", new DefaultValuePipe(1), integer())), "put it first"],
  ["a class with both kinds of rules", routeWith(Mixed, Body()), "class-validator's rules for Mixed.id would not run"],
  ["class-validator's class inside a checked one", routeWith(HalfMoved, Body()), "rules for Legacy.id would not run"],
  ["a class with both kinds inside a checked one", routeWith(AroundMixed, Body()), "rules for Mixed.id would not run"],
  ["a class from `import type` as the params", routeWith(Function, Param()), "has no class at run time"],
  ["PartialType as a field of the query", routeWith(AccountPatch, Query("where")), "extends a mapped type"],
  ["a checked class outside the four parts", routeWith(Account, HostParam()), "Check it with assertValid"],
  ["a checked class inside class-validator's", routeWith(Outermost, Body()), "holds a class with @fields, Account,"],
  [
    "a checked class in ParseArrayPipe",
    routeWith(Array, Body(new ParseArrayPipe({ items: Account }))),
    "holds a class with @fields, Account,",
  ],
  ["a checked class, naming the one around it", routeWith(Outermost, Body()), "Give Outer, which has it as a field,"],
  ["a checked class from a custom decorator", routeWith(Account, CurrentUser()), "add validatePipe(schemaOf(Account))"],
  [
    "a pipe before validatePipe",
    routeWith(Number, Query("n", new DefaultValuePipe(1), validatePipe(integer()))),
    "put it first",
  ],
  ["validatePipe on an upload", routeWith(Object, UploadedFile(validatePipe(file()))), "Files join the body"],
  ["validatePipe on the raw body", routeWith(Object, RawBody(validatePipe(string()))), "Call assertValid"],
  ["a schema that leads nowhere", routeWith(Object, Body(validatePipe(lazy(() => 1)))), "must be a schema"],
])("refuses %s", async (_, description, mend) => {
  const message = await startUpError(description);
  expect(message).toMatch(/^POST \/things \(Things\.add\): /);
  expect(message).toContain(mend);
});

test.each([
  ["@Unchecked()", routeWith(Object, Body(), Unchecked())],
  ["@Unchecked() on a custom decorator", routeWith(Account, CurrentUser(), Unchecked())],
  ["allowErasedTypes", { ...routeWith(Object, Body()), options: { allowErasedTypes: true } }],
  ["another library's pipe", routeWith(Array, Body(new ParseArrayPipe({ items: Legacy })))],
  ["a class of class-validator's", routeWith(Legacy, Body())],
  ["PartialType of such a class", routeWith(LegacyPatch, Body())],
  ["PartialType of a class that has only @IsOptional", bodyExtending(PartialType(OnlyOptional))],
  ["class-validator's class in its list", bodyWithList(() => Legacy)],
  ["a @Type that chooses by the data", bodyWithList(({ object }) => (object.old ? Legacy : Object))],
  ["an interface as the params", routeWith(Object, Param())],
  ["a list as one field of the query", routeWith(Array, Query("tag"))],
])("starts with %s", async (_, description) => {
  expect(await startUpError(description)).toBeUndefined();
});

test("reports all handlers at once, and says each mend once", async () => {
  @Controller()
  class Old {
    @Post("a") a(@Body() _a: object, @Query() _b: object) {}
    @Post("b") b(@Body() _patch: AccountPatch) {}
    @Post("c") @UsePipes(string()) c() {}
  }
  const message = await startUpError({ controllers: [Old, ...routeWith(Array, Body()).controllers] });
  expect(message.split("\n").map((line) => line.slice(0, 42))).toEqual([
    "Proviso found 5 problems.",
    "",
    "- POST /a (Old.a): parameter 1 has no clas",
    "- POST /a (Old.a): parameter 2 has no clas",
    "- POST /things (Things.add): parameter 1 h",
    "An array, a union, an interface, a type pa",
    "",
    "- POST /b (Old.b): parameter 1 is a Accoun",
    "That copies no @field: extend classOf(sche",
    "",
    "- POST /c (Old.c): validatePipe is in @Use",
  ]);
  expect(message).toContain("set allowErasedTypes");
  expect(Object.getOwnPropertyNames.toString()).toContain("[native code]");
});

test("warns of decorators that no longer change a moved class's input", async () => {
  class Moved {
    @Transform(({ value }) => value.trim()) @field(string()) name: string;
    @Expose({ name: "zip_code" }) @field(string()) zip: string;
    @Exclude() @field(string()) role: string;
    @Expose() @Transform(() => "***", { toPlainOnly: true }) @field(string()) password: string;
    @Exclude() hash: string;
  }
  const { logged } = await serve(routeWith(Array, Body(validatePipe(array(schemaOf(Moved))))));
  expect(logged.join().match(/Moved\.\w+ has @\w+/g)).toEqual([
    "Moved.name has @Transform",
    "Moved.zip has @Expose",
    "Moved.role has @Exclude",
  ]);
  const given = await serve(routeWith(Object, Body(validatePipe(schemaOf(Mixed)))));
  expect(given.logged).toEqual([expect.stringContaining("class-validator's rules for Mixed.id would not run")]);
});

test("warns of a documented property without a @field, unless only responses have it", async () => {
  class Member {
    @ApiProperty() @field(string()) name: string;
    @ApiProperty() forgotten: string;
    @ApiProperty({ readOnly: true }) id: string;
    @ApiProperty() get initial(): string {
      return this.name[0];
    }
  }
  const { logged } = await serve(routeWith(Member, Body()));
  expect(logged.join().match(/Member\.\w+ is in the Swagger document/g)).toEqual([
    "Member.forgotten is in the Swagger document",
  ]);
  class Open extends classOf(schemaOf(Member).unknownKeys("keep")) {}
  expect((await serve(routeWith(Open, Body()))).logged).toEqual([]);
});

test("warns that forbidNonWhitelisted does not reach a moved class, until unknownKeys is chosen", async () => {
  const pipe = new ValidationPipe({ whitelist: true, forbidNonWhitelisted: true });
  const prepare = (app) => app.useGlobalPipes(pipe);
  const loggedBy = async (description) => (await serve(description)).logged;
  const warning = [expect.stringContaining("Account has @fields, so forbidNonWhitelisted no longer refuses")];
  class Strict extends classOf(schemaOf(Account).unknownKeys("reject")) {}
  @Controller()
  @UsePipes(pipe)
  class Piped {
    @Post() add(@Body() _account: Account) {}
  }

  expect(await loggedBy({ ...routeWith(Account, Body()), prepare })).toEqual(warning);
  expect(
    await loggedBy({ ...routeWith(Account, Query()), providers: [{ provide: APP_PIPE, useValue: pipe }] }),
  ).toEqual(warning);
  expect(await loggedBy(routeWith(Account, Body(pipe)))).toEqual(warning);
  expect(await loggedBy({ controllers: [Piped] })).toEqual(warning);
  expect(await loggedBy({ ...routeWith(Account, Body()), prepare, options: { unknownKeys: "strip" } })).toEqual([]);
  expect(await loggedBy({ ...routeWith(Strict, Body()), prepare })).toEqual([]);
  expect(await loggedBy({ ...routeWith(Legacy, Body()), prepare })).toEqual([]);
  expect(await loggedBy(routeWith(Account, Body(new ValidationPipe({ whitelist: true }))))).toEqual([]);
});

test("@Unchecked() on a method exempts that method alone", async () => {
  @Controller()
  class Hooks {
    @Post("a") @Unchecked() a(@Body() _event: unknown) {}
    @Post("b") b(@Body() _event: unknown) {}
  }
  expect(await startUpError({ controllers: [Hooks] })).toMatch(/^POST \/b \(Hooks\.b\)/);
});

test("refuses validatePipe in @UsePipes, and @Groups of what is no group", async () => {
  @Controller()
  class Piped {
    @Get() @UsePipes(validatePipe(string())) find() {}
  }
  @Controller()
  class Grouped {
    @Post() @Groups("update") add(@Body() _account: Account) {}
  }
  expect(await startUpError({ controllers: [Piped] })).toContain("GET / (Piped.find): validatePipe is in @UsePipes");
  expect(await startUpError({ controllers: [Grouped] })).toMatch(/^POST \/ \(Grouped\.add\): .*group/);
  expect(() => validatePipe(Account)).toThrow("validatePipe takes a schema, such as integer() or schemaOf(Signup)");
});

test("refuses a checked class in a kind of handler that it does not know", async () => {
  class Consumer {
    consume(@Body() _account: Account) {}
  }
  expect(await startUpError({ providers: [Consumer] })).toContain("in a kind of handler that Proviso does not know");
});

test("refuses a module that is set up wrongly", async () => {
  @Injectable({ scope: Scope.REQUEST })
  class Session {}
  const imports = [{ module: class Sessions {}, providers: [Session], exports: [Session] }];
  const scoped = ProvisoModule.forRootAsync({ imports, inject: [Session], useFactory: () => ({}) });
  expect(await startUpError({ proviso: [scoped] })).toContain("injects a request-scoped provider");
  expect(await startUpError({ proviso: [ProvisoModule] })).toContain("Import ProvisoModule.forRoot()");
  expect(await startUpError({ options: { unknownKeys: "keep" } })).toContain('unknownKeys is "strip" or "reject"');
  expect(await startUpError({ proviso: [ProvisoModule.forRootAsync({ useFactory: () => null })] })).toBe(
    "ProvisoModule: the options are an object",
  );
  expect(await startUpError({ options: { status: 200 } })).toBe("ProvisoModule: status is from 400 to 599");
  expect(await startUpError({ imports: [ProvisoModule.forRoot({ status: 422 })] })).toContain("imported twice");
});

test("@Groups without a group is a wrong declaration", () => {
  expect(() => Groups()).toThrow("@Groups takes at least one group");
});
