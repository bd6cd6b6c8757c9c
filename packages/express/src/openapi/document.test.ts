import * as p from "@proviso/core";
import { objectionsTo } from "@proviso/testing/openapi";
import multer from "multer";
import { describe, expect, test } from "vitest";
import { validateRequest } from "../index.js";
import { versions } from "../testing/serve.js";
import { openApi } from "./index.js";

const { array, boolean, lazy, object, string } = p;

const info = { title: "Test", version: "1" };
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const bodyOf = (operation) => operation.requestBody.content["application/json"].schema;
const Name = object({ name: string() });

describe.each(versions)("Express $version", ({ express }) => {
  /** A valid document with one POST route for each list of middleware. */
  async function documentOf(routes, options) {
    const app = express();
    for (const [path, handlers] of Object.entries(routes)) app.post(path, handlers);
    const document = openApi({ info, routers: { "/": app }, ...options });
    expect(await objectionsTo(document)).toBeUndefined();
    const { Problem, Violation, ...schemas } = document.components.schemas;
    return { document, schemas, operations: Object.values(document.paths).map(({ post }) => post) };
  }
  const operationOf = async (...handlers) => (await documentOf({ "/": handlers })).operations[0];

  test("parameters have their place, schema, description and style", async () => {
    const check = validateRequest({
      params: object({ id: p.integer(p.min(1)) }),
      query: object({
        all: boolean().default(false).meta({ description: "Old ones too", deprecated: true }),
        tags: p.commaList(array(string())),
        filter: Name.meta({ id: "Filter" }).optional(),
      }).meta({ id: "Query" }),
      headers: object({ "X-Key": string() }).transform((headers) => headers),
    });
    const { operations, schemas } = await documentOf({ "/:id/:other": check });
    expect(operations[0].parameters).toEqual([
      { name: "id", in: "path", required: true, schema: { type: "integer", minimum: 1, format: "int64" } },
      { name: "other", in: "path", required: true, schema: { type: "string" } },
      {
        name: "all",
        in: "query",
        description: "Old ones too",
        deprecated: true,
        schema: { type: "boolean", default: false },
      },
      { name: "tags", in: "query", required: true, schema: { type: "array", items: { type: "string" } } },
      { name: "filter", in: "query", style: "deepObject", explode: true, schema: ref("Filter") },
      { name: "X-Key", in: "header", required: true, schema: { type: "string" } },
    ]);
    expect(Object.keys(schemas)).toEqual(["Filter"]);
  });

  test("a query may be a variant or a record", async () => {
    const query = p.variant("by", [
      object({ by: p.literal("name"), name: string() }),
      object({ by: p.literal("all") }),
    ]);
    const { parameters } = await operationOf(validateRequest({ query }));
    expect(parameters.map(({ name, required }) => [name, required])).toEqual([
      ["by", true],
      ["name", undefined],
    ]);
    expect(parameters[0].schema.anyOf).toHaveLength(2);
    expect((await operationOf(validateRequest({ query: p.record(string(), boolean()) }))).parameters).toMatchObject([
      { name: "query", in: "query", schema: { type: "object", additionalProperties: { type: "boolean" } } },
    ]);
  });

  test("a body has the media types of its parsers, its files or its option", async () => {
    const typesOf = async (...handlers) => Object.keys((await operationOf(...handlers)).requestBody.content);
    const parsers = [express.json(), express.urlencoded({ extended: false })];
    expect(await typesOf(validateRequest({ body: Name }))).toEqual(["application/json"]);
    expect(await typesOf(parsers, validateRequest({ body: Name }))).toEqual([
      "application/json",
      "application/x-www-form-urlencoded",
    ]);
    expect(await typesOf(parsers, validateRequest({ body: array(Name) }))).toEqual(["application/json"]);
    expect(await typesOf(multer().none(), validateRequest({ body: Name }))).toEqual(["multipart/form-data"]);
    expect(
      await typesOf(parsers, validateRequest({ body: string() }, { openapi: { bodyTypes: ["text/plain"] } })),
    ).toEqual(["text/plain"]);
  });

  test("a multipart body has its files, and says how its lists and flat objects are sent", async () => {
    const body = object({ photos: array(p.file()), tags: array(string()), owner: Name, rows: array(Name) }).optional();
    const { requestBody } = await operationOf(express.json(), validateRequest({ body }));
    expect(requestBody.required).toBe(false);
    expect(Object.keys(requestBody.content)).toEqual(["multipart/form-data"]);
    const { schema, encoding } = requestBody.content["multipart/form-data"];
    expect(schema.properties.photos.items).toEqual({ type: "string", format: "binary" });
    expect(encoding).toEqual({ tags: { style: "form", explode: true }, owner: { style: "deepObject", explode: true } });
  });

  test.each([
    ["required", string(), undefined, [{ authorization: [] }]],
    ["optional", string().optional(), undefined, [{ authorization: [] }, {}]],
    ["required beside a key", string(), [{ key: [] }, { jwt: [] }], [{ key: [], authorization: [] }, { jwt: [] }]],
    ["sent by the route's scheme", string(), [{ jwt: [] }], [{ jwt: [] }]],
  ])(
    "an Authorization header that is %s is security, and no parameter",
    async (_, authorization, security, expected) => {
      const securitySchemes = {
        key: { type: "apiKey", in: "query", name: "k" },
        jwt: { type: "http", scheme: "bearer" },
      };
      const check = validateRequest(
        { headers: object({ authorization, accept: string() }) },
        { openapi: { security } },
      );
      const { operations } = await documentOf({ "/": check }, { components: { securitySchemes } });
      expect([operations[0].security, operations[0].parameters]).toEqual([expected, undefined]);
    },
  );

  test("named and recursive schemas are components, shared between routes and answers", async () => {
    const Tree = object({ children: array(lazy(() => Tree)) }).meta({ id: "Tree", description: "A tree" });
    const Chain = object({ next: lazy(() => Chain).optional() });
    const { operations, schemas } = await documentOf({
      "/a": validateRequest({ body: Tree }, { openapi: { responses: { 200: Tree } } }),
      "/b": validateRequest({ body: array(Tree) }),
      "/c": validateRequest({ body: Chain }),
    });
    expect(operations.map(bodyOf)).toEqual([ref("Tree"), { type: "array", items: ref("Tree") }, schemas.schema1]);
    expect(schemas.schema1.properties.next).toEqual(ref("schema1"));
    expect(Object.keys(schemas)).toEqual(["Tree", "schema1"]);
    expect(schemas.Tree).toMatchObject({ description: "A tree", properties: { children: { items: ref("Tree") } } });
  });

  test("each route has its own groups, and each form of a type its own name", async () => {
    const OnUpdate = p.group("OnUpdate", { extends: [p.Default] });
    const User = object({
      id: string(p.notNull({ groups: [OnUpdate] })).optional(),
      news: boolean().default(false),
    }).meta({ id: "User" });
    const Team = object({ owner: User }).meta({ id: "Team" });
    const { operations, schemas } = await documentOf({
      "/update": validateRequest({ body: Team }, { groups: [OnUpdate], openapi: { responses: { 200: User } } }),
      "/create": validateRequest({ body: Team }),
    });
    expect(operations.map(bodyOf)).toEqual([ref("TeamOnUpdate"), ref("Team")]);
    expect([schemas.Team.properties.owner, schemas.TeamOnUpdate.properties.owner]).toEqual([
      ref("User"),
      ref("UserOnUpdate"),
    ]);
    expect([schemas.User, schemas.UserOnUpdate, schemas.UserOutput].map(({ required }) => required)).toEqual([
      undefined,
      ["id"],
      ["news"],
    ]);
  });

  test("two types with one id, and one of the options, keep apart", async () => {
    const [a, b] = [Name, object({ n: boolean() })].map((body) => validateRequest({ body: body.meta({ id: "Item" }) }));
    const { operations, schemas } = await documentOf(
      { "/a": a, "/b": b },
      { components: { schemas: { Item: { type: "null" } } } },
    );
    expect(operations.map(bodyOf)).toEqual([ref("Item2"), ref("Item3")]);
    expect([schemas.Item, schemas.Item3.required]).toEqual([{ type: "null" }, ["n"]]);
  });

  test("fields and defaults that look like keywords stay as they are", async () => {
    const body = object({ "x-id": string(), extra: p.unknown().default({ "x-a": 1, additionalProperties: false }) });
    const { properties } = bodyOf(await operationOf(validateRequest({ body })));
    expect([properties["x-id"], properties.extra.default]).toEqual([
      { type: "string" },
      { "x-a": 1, additionalProperties: false },
    ]);
  });

  test("a rule's attributes are published only with extensions", async () => {
    const signed = p.defineConstraint({
      name: "signed",
      attributes: { key: string() },
      validatedBy: { string: () => () => true },
    });
    const routes = { "/": validateRequest({ body: string(signed({ key: "secret" })) }) };
    expect(bodyOf((await documentOf(routes)).operations[0])).toEqual({ type: "string" });
    expect(bodyOf((await documentOf(routes, { extensions: true })).operations[0])["x-constraints"]).toEqual([
      { code: "signed", attributes: { key: "secret" } },
    ]);
  });

  test("responses are those declared, and a problem for each status of a refusal", async () => {
    const body = object({ name: string(p.notBlank({ payload: { status: 409 } })) });
    const responses = {
      201: string().transform(Number).pipe(p.number()),
      204: "Known",
      200: { mediaType: "text/csv" },
    };
    const problem = { "application/problem+json": { schema: ref("Problem") } };
    const operation = await operationOf(
      validateRequest({ body }, { openapi: { summary: "Add", "x-team": "a", responses } }),
    );
    expect(operation).toMatchObject({ summary: "Add", "x-team": "a" });
    expect(operation.responses).toEqual({
      200: { description: "OK", content: { "text/csv": {} } },
      201: { description: "Created", content: { "application/json": { schema: { type: "number" } } } },
      204: { description: "Known" },
      400: { description: "Bad Request", content: problem },
      409: { description: "Conflict", content: problem },
    });
  });

  test("a refusal that is given a description keeps its problem, also for a body that the handler checks", async () => {
    const body = object({ name: string(p.notBlank({ payload: { status: 409 } })) });
    const { responses } = await operationOf(validateRequest({}, { openapi: { body, responses: { 409: "Taken" } } }));
    expect(responses[409]).toEqual({
      description: "Taken",
      content: { "application/problem+json": { schema: ref("Problem") } },
    });
  });

  test("the problem can have the status and the body of the app's error handler", async () => {
    const options = { problem: { status: 422, schema: Name.meta({ id: "Error" }) } };
    const { operations, document } = await documentOf({ "/": validateRequest({}) }, options);
    expect(operations[0].responses).toEqual({
      422: { description: "Unprocessable Entity", content: { "application/json": { schema: ref("Error") } } },
      "2XX": { description: "Success" },
    });
    expect(Object.keys(document.components.schemas)).toEqual(["Error"]);
  });

  test("what would make an invalid document is an error", async () => {
    const misspelt = validateRequest({}, { openapi: { responses: { ok: "Fine" } } });
    await expect(operationOf(misspelt)).rejects.toThrow("the key ok of responses is not a status");
    const unwrapped = validateRequest({}, { openapi: { responses: { 200: class Food {} } } });
    await expect(operationOf(unwrapped)).rejects.toThrow("such as schemaOf(Food)");
    expect(() => openApi({ info: { title: "No version" }, routers: {} })).toThrow(p.DefinitionError);
  });
});

test("the validator that these tests rely on refuses a broken document", async () => {
  const paths = { "/{id}": { get: { responses: { 200: {} } } } };
  expect(await objectionsTo({ openapi: "3.1.0", info, paths })).toContain("description");
});
