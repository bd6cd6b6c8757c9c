import { Body, Controller, Get, Headers, Param, Post, Query } from "@nestjs/common";
import {
  ApiBody,
  ApiExcludeEndpoint,
  ApiHeader,
  ApiHideProperty,
  ApiProperty,
  ApiQuery,
  ApiResponse,
  DocumentBuilder,
  SwaggerModule,
} from "@nestjs/swagger";
import {
  array,
  enumOf,
  file,
  integer,
  lazy,
  max,
  min,
  object,
  pattern,
  record,
  string,
  union,
  unknown,
} from "@proviso/core";
import { classOf, field, schemaOf } from "@proviso/core/classes";
import { objectionsTo, typeErrorsIn, typesFor } from "@proviso/testing/openapi";
import { beforeAll, expect, test } from "vitest";
import { Groups, validatePipe } from "./index.js";
import { Account, OnUpdate, Page, Trace } from "./testing/models.js";
import { create, version } from "./testing/serve.js";

class Team {
  @field(schemaOf(Account)) lead: Account;
  @field(array(lazy(() => schemaOf(Team)))) teams: Team[];
}

/** Twelve types, each of which has a field of each. */
const tables = Array.from({ length: 12 }, (_, at) =>
  lazy(() =>
    object(Object.fromEntries(tables.map((table, to) => [`to${to}`, table.optional()]))).meta({ id: `T${at}` }),
  ),
);

@Controller()
class Routes {
  @Post("tables")
  tables(@Body(validatePipe(tables[0])) _where: unknown) {}

  @Post("all/:id")
  @ApiQuery({ name: "page", description: "Counted from one" })
  @ApiHeader({ name: "X-Retries", description: "So far" })
  all(
    @Param("id", validatePipe(integer(min(1)))) _id: number,
    @Query() _page: Page,
    @Query("raw") _raw: string,
    @Headers() _trace: Trace,
    @Body() _account: Account,
  ) {}

  @Post("update")
  @Groups(OnUpdate)
  @ApiBody({ description: "The whole account" })
  update(@Body() _account: Account) {}

  @Post("team")
  team(@Body() _team: Team) {}

  @Post("upload")
  upload(@Body("cv", validatePipe(file())) _cv: File) {}

  @Post("own")
  @ApiBody({ schema: { type: "string" } })
  own(@Body(validatePipe(string().optional())) _text: string) {}
}

async function documentOf(controllers, afterStart?) {
  const { app, logged } = await create({ controllers });
  afterStart?.();
  const document = JSON.parse(JSON.stringify(SwaggerModule.createDocument(app, new DocumentBuilder().build())));
  await app.close();
  expect(logged).toEqual([]);
  expect(await objectionsTo(document)).toBeUndefined();
  return document;
}

const to = (name) => ({ $ref: `#/components/schemas/${name}` });
const bodyAt = ({ paths }, path) => paths[path].post.requestBody.content["application/json"].schema;

let document: Awaited<ReturnType<typeof documentOf>>;
let paths: typeof document.paths;
let schemas: typeof document.components.schemas;
const schemaAt = (path) => bodyAt(document, path);

beforeAll(async () => {
  document = await documentOf([Routes]);
  ({
    paths,
    components: { schemas },
  } = document);
});

test("a second application, which finds what the first has left on the classes, has the same document", async () => {
  expect(await documentOf([Routes])).toEqual(document);
});

test("shows the constraints of params, query and headers, with the route's own descriptions", () => {
  const { parameters } = paths["/all/{id}"].post;
  expect(parameters.toSorted((one, other) => one.name.localeCompare(other.name))).toMatchObject([
    { in: "path", name: "id", required: true, schema: { type: "integer", minimum: 1 } },
    {
      in: "query",
      name: "page",
      required: false,
      description: "Counted from one",
      schema: { type: "integer", minimum: 1, default: 1 },
    },
    { in: "query", name: "raw", schema: { type: "string" } },
    { in: "query", name: "tag", required: false, schema: { type: "array", items: { type: "string" } } },
    {
      in: "header",
      name: "X-Retries",
      required: false,
      description: "So far",
      schema: { type: "integer", maximum: 9 },
    },
  ]);
});

test("names a body, and each form that groups give it", () => {
  expect([schemaAt("/all/{id}"), schemaAt("/update")]).toMatchObject([to("Account"), to("AccountOnUpdate")]);
  expect(schemas.Account).toMatchObject({ properties: { email: { format: "email" } }, required: ["name", "email"] });
  expect(schemas.AccountOnUpdate.required).toEqual(["name", "email", "version"]);
  expect(paths["/update"].post.requestBody).toMatchObject({ required: true, description: "The whole account" });
});

test("a body whose class Swagger knows nothing of also has its fields in place", () => {
  expect(schemaAt("/team")).toEqual({ ...to("Team"), ...schemas.Team });
});

test("refers to nested classes, recursive ones too", () => {
  expect(schemas.Team).toEqual({
    type: "object",
    properties: { lead: to("Account"), teams: { type: "array", items: to("Team") } },
    required: ["lead", "teams"],
  });
});

test("a client that is typed from the document compiles, and is held to it", async () => {
  const client = `${await typesFor(document)}
    type Team = paths["/team"]["post"]["requestBody"]["content"]["application/json"];
    const lead = { name: "Ann", email: "ann@example.com" };
    export const team: Team = { lead, teams: [{ lead, teams: [] }] };
    export const wrong: Team = { lead, teams: [{ teams: [] }] };`;
  expect(typeErrorsIn(client)).toEqual([expect.stringContaining("Property 'lead' is missing")]);
});

test("shows a body with a file as a multipart form", () => {
  expect(paths["/upload"].post.requestBody).toMatchObject({
    required: true,
    content: {
      "multipart/form-data": {
        schema: { properties: { cv: { type: "string", format: "binary" } } },
      },
    },
  });
});

test("keeps a schema that the route gives itself", () => {
  expect(paths["/own"].post.requestBody.required).toBe(true);
  expect(schemaAt("/own")).toEqual({ type: "string" });
});

test("writes each of many types that refer to each other once", () => {
  expect([schemaAt("/tables"), schemas.T11.properties.to10]).toMatchObject([to("T0"), to("T10")]);
});

test("publishes none of Proviso's own keywords, which hold the attributes of rules", () => {
  expect(JSON.stringify(document)).not.toMatch(/"x-|"~/);
});

test("a class that is only a response is shown, as is one in a controller's own responses", async () => {
  class Failure {
    @field(string()) reason: string;
  }
  class Secret {
    @field(string()) key: string;
  }
  @Controller()
  @ApiResponse({ status: 409, type: Failure })
  class Reports {
    @Get() @ApiResponse({ status: 200, type: [Team] }) teams() {}
    @Post() @ApiExcludeEndpoint() secret(@Body() _secret: Secret) {}
  }
  const { components } = await documentOf([Reports]);
  expect(components.schemas).toEqual({
    Failure: { type: "object", properties: { reason: { type: "string" } }, required: ["reason"] },
    Team: schemas.Team,
    Account: schemas.Account,
  });
});

test("controllers that inherit one method each show their own groups", async () => {
  class Base {
    @Post() save(@Body() _account: Account) {}
  }
  @Controller("new")
  class Creating extends Base {}
  @Controller("old")
  @Groups(OnUpdate)
  class Updating extends Base {}
  const made = await documentOf([Creating, Updating]);
  expect([bodyAt(made, "/new"), bodyAt(made, "/old")]).toMatchObject([to("Account"), to("AccountOnUpdate")]);
});

test("fields that Swagger has no words for come out as their schemas say", async () => {
  const Colour = enumOf(["red"]).meta({ id: "Colour" });
  const Json = lazy(() => union([string(), array(Json)]).meta({ id: "Json" }));
  class Odd {
    @ApiProperty({ type: String, example: "ab" }) @field(string(pattern(/a[a-z]*/), pattern(/[a-z]*b/))) twice: string;
    @field(union([schemaOf(Account), string()])) either: unknown;
    @field(record(string(), schemaOf(Team))) byName: object;
    @field(object({ id: integer(min(1)) }).optional()) inner?: object;
    @field(enumOf(["a"]).nullable()) choice: string;
    @field(Colour) colour: string;
    @field(Colour.nullable()) shade: string;
    @field(Json) json: unknown;
    @field(unknown().nullable()) anything: unknown;
  }
  @Controller()
  class Odds {
    @Post() add(@Body() _odd: Odd) {}
  }
  const { components } = await documentOf([Odds]);
  expect(components.schemas.Odd.properties).toEqual({
    twice: {
      example: "ab",
      allOf: [expect.objectContaining({ type: "string", allOf: [{ pattern: expect.any(String) }] })],
    },
    either: { anyOf: [to("Account"), { type: "string" }] },
    byName: { type: "object", additionalProperties: to("Team") },
    inner: { type: "object", properties: { id: { type: "integer", format: "int64", minimum: 1 } }, required: ["id"] },
    choice: { type: "string", enum: ["a", null], nullable: true },
    colour: to("Colour"),
    shade: { allOf: [to("Colour")], nullable: true },
    json: to("Json"),
    anything: { allOf: [{}] },
  });
  expect(components.schemas.Odd.required).not.toContain("inner");
  expect(components.schemas.Colour).toEqual({ type: "string", enum: ["red"] });
  expect(components.schemas.Json).toEqual({ anyOf: [{ type: "string" }, { type: "array", items: to("Json") }] });
});

test("keeps what the plugin says, even if that is loaded after the start, and hides what it passes over", async () => {
  class Article {
    @field(string()) title: string;
    @ApiHideProperty() @field(string()) token: string;
  }
  class Patch extends classOf(schemaOf(Article).partial()) {}
  @Controller()
  class Posts {
    @Post("whole") whole(@Body() _post: Article, @Query() _query: Article) {}
    @Post("patch") patch(@Body() _patch: Patch) {}
    @Post("inline") inline(@Body(validatePipe(schemaOf(Article).partial())) _patch: object) {}
  }
  const made = await documentOf([Posts], () => {
    Article._OPENAPI_METADATA_FACTORY = () => ({
      title: { required: true, type: () => String, description: "The headline" },
    });
  });
  const patch = { type: "object", properties: { title: { type: "string", description: "The headline" } } };
  expect(made.components.schemas).toEqual({ Article: { ...patch, required: ["title"] }, Patch: patch });
  expect([bodyAt(made, "/whole"), bodyAt(made, "/patch")]).toEqual([to("Article"), to("Patch")]);
  expect(bodyAt(made, "/inline")).toEqual(patch);
  expect(made.paths["/whole"].post.parameters).toMatchObject([{ name: "title", description: "The headline" }]);
});

test.runIf(version >= 12)("hides a field with @ApiHideProperty, without the plugin", async () => {
  class Login {
    @field(string()) name: string;
    @ApiHideProperty() @field(schemaOf(Account)) internal: Account;
  }
  @Controller()
  class Logins {
    @Post() add(@Body() _login: Login, @Query() _query: Login) {}
  }
  expect(JSON.stringify(await documentOf([Logins]))).not.toMatch(/internal|Account/);
});

test("lists the values of the enums that Swagger's plugin names", async () => {
  enum Size {
    Small,
    Large,
  }
  enum Tone {
    Warm = "warm",
  }
  class Shirt {
    @field(string()) name: string;

    static _OPENAPI_METADATA_FACTORY() {
      return {
        name: { required: true, type: () => String },
        size: { required: true, enum: Size, readOnly: true },
        tones: { required: true, enum: Tone, isArray: true, readOnly: true },
      };
    }
  }
  @Controller()
  class Shirts {
    @Post("shirts")
    @ApiResponse({ status: 201, type: Shirt })
    add(@Body() _shirt: Shirt) {}
  }
  const { components } = await documentOf([Shirts]);
  expect(Object.values(components.schemas).find(({ properties }) => properties?.size).properties).toMatchObject({
    size: { type: "number", enum: [0, 1] },
    tones: { type: "array", items: { type: "string", enum: ["warm"] } },
  });
});

test("where a decorator and the schema disagree, the document offers nothing that is refused or not applied", async () => {
  class Item {
    @ApiProperty({ minimum: 2, maximum: 100 }) @field(integer(min(1), max(10))) count: number;
    @ApiProperty({ default: "plain" }) @field(string().default("plain")) style: string;
    @ApiProperty({ default: "none" }) @field(string().optional()) note?: string;
  }
  class ItemPatch extends classOf(schemaOf(Item).partial()) {}
  @Controller()
  class Items {
    @Post("whole") whole(@Body() _item: Item, @Query() _query: Item) {}
    @Post("patch") patch(@Body() _patch: ItemPatch) {}
  }
  const { components, paths } = await documentOf([Items]);
  const { count, style, note } = components.schemas.Item.properties;
  expect([count.minimum, count.maximum, style.default, note.default]).toEqual([2, 10, "plain", "none"]);
  expect(paths["/whole"].post.parameters[0].schema).toMatchObject({ minimum: 2, maximum: 10 });
  expect(components.schemas.ItemPatch.properties.style).toEqual({ type: "string" });
});

test("a class's properties keep their order", async () => {
  class Crew {
    @field(string()) first: string;
    @field(array(schemaOf(Account))) members: Account[];
    @field(string()) last: string;
  }
  @Controller()
  class Crews {
    @Post() add(@Body() _crew: Crew) {}
  }
  const { components } = await documentOf([Crews]);
  expect(Object.keys(components.schemas.Crew.properties)).toEqual(["first", "members", "last"]);
});

test("spells a query's objects as clients can send them", async () => {
  const Search = object({ price: object({ min: integer() }), rows: array(object({ sku: string() })) });
  @Controller()
  class Searches {
    @Get("search")
    search(@Query(validatePipe(Search)) _query: unknown) {}

    @Get("counts")
    counts(@Query(validatePipe(record(string(), integer()))) _query: unknown) {}
  }
  const { paths } = await documentOf([Searches]);
  expect(paths["/search"].get.parameters).toMatchObject([
    { name: "price", style: "deepObject", explode: true, schema: { type: "object" } },
    { name: "rows", content: { "application/json": { schema: { type: "array" } } } },
  ]);
  expect(paths["/counts"].get.parameters).toMatchObject([
    { in: "query", name: "query", required: false, schema: { additionalProperties: { type: "integer" } } },
  ]);
});

test("a body with two schemas has to fit both", async () => {
  @Controller()
  class Pairs {
    @Post("pair")
    pair(
      @Body(validatePipe(object({ a: string() }))) _a: unknown,
      @Body(validatePipe(object({ b: integer() }))) _b: unknown,
    ) {}
  }
  expect(bodyAt(await documentOf([Pairs]), "/pair")).toMatchObject({
    allOf: [{ required: ["a"] }, { required: ["b"] }],
  });
});
