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
import { PartialType } from "@nestjs/swagger";
import { file, integer, lazy, string, unknown } from "@proviso/core";
import { field, schemaOf } from "@proviso/core/classes";
import { IsInt, ValidateNested } from "class-validator";
import { expect, test } from "vitest";
import { Groups, ProvisoModule, Unchecked, validatePipe } from "./index.js";
import { Account } from "./testing/models.js";
import { startUpError } from "./testing/serve.js";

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
class AccountPatch extends PartialType(Account) {}
class LegacyPatch extends PartialType(Legacy) {}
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
      "or give it a schema, such as validatePipe(array(schemaOf(Item))). If it needs no check, mark it @Unchecked().",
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
  ["an interface as the params", routeWith(Object, Param())],
  ["a list as one field of the query", routeWith(Array, Query("tag"))],
])("starts with %s", async (_, description) => {
  expect(await startUpError(description)).toBeUndefined();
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
  expect(await startUpError({ options: { status: 200 } })).toBe("ProvisoModule: status is from 400 to 599");
  expect(await startUpError({ imports: [ProvisoModule.forRoot({ status: 422 })] })).toContain("imported twice");
});
