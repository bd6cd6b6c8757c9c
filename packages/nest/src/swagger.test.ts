import { Body, Controller, Headers, Param, Post, Query } from "@nestjs/common";
import { ApiBody, ApiHeader, ApiQuery, DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { array, file, integer, lazy, min, object, string } from "@proviso/core";
import { field, schemaOf } from "@proviso/core/classes";
import { beforeAll, expect, test } from "vitest";
import { Groups, validatePipe } from "./index.js";
import { Account, OnUpdate, Page, Trace } from "./testing/models.js";
import { create } from "./testing/serve.js";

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

let paths: Record<string, { post: Record<string, unknown> }>;
const schemaAt = (path) => paths[path].post.requestBody.content["application/json"].schema;

beforeAll(async () => {
  // The second application finds what the first has left on the class.
  for (const _ of [1, 2]) {
    const { app } = await create({ controllers: [Routes] });
    ({ paths } = SwaggerModule.createDocument(app, new DocumentBuilder().build()));
    await app.close();
  }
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

test("shows a body under its route's groups", () => {
  expect(schemaAt("/all/{id}")).toMatchObject({
    properties: { email: { format: "email" } },
    required: ["name", "email"],
  });
  expect(schemaAt("/update").required).toEqual(["name", "email", "version"]);
  expect(paths["/update"].post.requestBody).toMatchObject({ required: true, description: "The whole account" });
});

test("writes nested classes out, and leaves no reference that leads nowhere", () => {
  const { lead, teams } = schemaAt("/team").properties;
  expect(lead.properties.email.format).toBe("email");
  expect(teams.type).toBe("array");
  expect(JSON.stringify(paths)).not.toContain("$ref");
});

test("shows a body with a file as a multipart form", () => {
  expect(paths["/upload"].post.requestBody).toMatchObject({
    required: true,
    content: { "multipart/form-data": { schema: { properties: { cv: { type: "string", format: "binary" } } } } },
  });
});

test("keeps a schema that the route gives itself", () => {
  expect(paths["/own"].post.requestBody.required).toBe(true);
  expect(schemaAt("/own")).toEqual({ type: "string" });
});

test("writes out only the shallower of many types that refer to each other", () => {
  expect(Object.keys(schemaAt("/tables").properties.to11.properties.to10.properties)).toHaveLength(12);
  expect(JSON.stringify(schemaAt("/tables"))).not.toContain("$ref");
});

test("publishes none of Proviso's own keywords, which hold the attributes of rules", () => {
  expect(JSON.stringify(paths)).not.toContain('"x-');
});
