import { array, Default, group, integer, min, notBlank, object, size, string } from "@proviso/core";
import { buildSchema, graphql, introspectionFromSchema, validateSchema } from "graphql";
import { describe, expect, it } from "vitest";
import { constraintDirective } from "./index.js";
import { build, sent, violationsIn } from "./testing/harness.js";

describe("the transformed schema", () => {
  const sdl = `interface Node { id: ID } interface Pet implements Node { id: ID }
    type Cat implements Pet & Node { id: ID, old: Int @deprecated(reason: "r") } union Found = Cat
    input Free { text: String, more: Free } input Pick @oneOf { a: Int @constraint(min: 1), b: Int }
    directive @cost(of: Free) on FIELD
    type Query { f("How many" n: Int = 1 @constraint(min: 1), pick: Pick): Boolean, free(v: Free): Found }
    type Mutation { plain: Int }`;

  it("looks the same to clients, so that a variable keeps its type", async () => {
    const { original, schema, violations } = build(sdl);
    expect(validateSchema(schema)).toEqual([]);
    expect(introspectionFromSchema(schema)).toEqual(introspectionFromSchema(original));
    expect(await violations("query ($n: Int) { f(n: $n) }", { n: 2 })).toEqual([]);
  });

  it("wraps no field without constraints", () => {
    const { schema } = build(sdl);
    const resolverOf = (type, field) => schema.getType(type).getFields()[field].resolve;
    expect([resolverOf("Query", "free"), resolverOf("Cat", "id"), resolverOf("Mutation", "plain")]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(resolverOf("Query", "f")).toBeTypeOf("function");
  });

  it("is independent of its original and of other transforms of it", async () => {
    const Strict = group("Strict", { extends: [Default] });
    const lax = constraintDirective({ knownGroups: [Strict] });
    const strict = constraintDirective({ groups: [Strict] });
    const original = buildSchema(
      `${lax.typeDefs} type Query { f(n: Int @constraint(min: 1) @constraint(min: 5, groups: ["Strict"])): Int }`,
    );
    const schemas = [strict.transform(original), lax.transform(original), original];
    const rootValue = { f: ({ n }) => n };
    const results = await Promise.all(schemas.map((schema) => graphql({ schema, rootValue, source: "{ f(n: 0) }" })));
    expect(results.map(violationsIn)).toEqual([["n min", "n min"], ["n min"], []]);
  });

  it("calls a root value's methods on the root value", async () => {
    const { typeDefs, transform } = constraintDirective();
    const schema = transform(buildSchema(`${typeDefs} type Query { add(n: Int @constraint(min: 1)): Int }`));
    const rootValue = {
      base: 10,
      add({ n }, context) {
        return this.base + n + context.extra;
      },
    };
    const result = await graphql({ schema, rootValue, contextValue: { extra: 100 }, source: "{ add(n: 1) }" });
    expect(sent(result)).toEqual({ data: { add: 111 } });
  });

  it("keeps what other libraries put on types and fields", () => {
    const { original } = build(sdl);
    original.getType("Cat").resolveReference = () => ({ id: 7 });
    original.getType("Cat").getFields().id.complexity = 3;
    const Cat = constraintDirective().transform(original).getType("Cat");
    expect([Cat.resolveReference(), Cat.getFields().id.complexity]).toEqual([{ id: 7 }, 3]);
  });
});

describe("describeConstraints", () => {
  const { schema } = build(
    `input Item @constraint(atLeastOneOf: { fields: ["name", "tags"] }) {
      "What it is called."
      name: String @constraint(minLength: 2, maxLength: 9, pattern: "\`") @constraint(notNull: true, groups: ["OnCreate"])
      tags: [String!]
      n: Int
    }
    type Query {
      f(n: Int @constraint(max: 9, payload: { severity: "warning", secret: 1 }), item: Item): Int @constraint(min: 0)
    }`,
    {
      describeConstraints: true,
      knownGroups: [group("OnCreate", { extends: [Default] })],
      inputs: {
        Item: object({ name: string(), tags: array(string(notBlank()), size({ max: 5 })), n: integer(min(1)) }),
      },
    },
  );
  const types = introspectionFromSchema(schema).__schema.types;
  const Item = types.find(({ name }) => name === "Item");
  const [f] = types.find(({ name }) => name === "Query").fields;

  it("lists the rules after the description, wherever they are", () => {
    expect(Item.description).toBe('Constraints:\n- `atLeastOneOf: { fields: ["name", "tags"] }`');
    expect(Item.inputFields[0].description).toBe(
      'What it is called.\n\nConstraints:\n- `minLength: 2, maxLength: 9`\n- ``pattern: "`"``\n- `notNull: true` (in OnCreate)',
    );
    expect(f.description).toBe("Constraints:\n- `min: 0`");
    expect(f.args.map(({ description }) => description ?? null)).toEqual([
      "Constraints:\n- `max: 9` (a warning)",
      null,
    ]);
  });

  it("lists those of a schema in inputs", () => {
    expect(Item.inputFields.slice(1).map(({ description }) => description)).toEqual([
      "Constraints:\n- `size: { max: 5 }`\n- `notBlank: true` (each element)",
      "Constraints:\n- `min: 1`",
    ]);
  });
});

it.each([
  ["enum E { A @constraint(min: 1) }", "E.A: @constraint works on fields"],
  ["schema @constraint(min: 1) { query: Query }", "schema: @constraint works on fields"],
  ['type T @validated(groups: ["Default"]) { a: Int }', "T: put @validated on a field or an argument"],
])("refuses %s, which nothing would enforce", (sdl, problem) => {
  const schema = buildSchema(`directive @constraint(min: Int) on ENUM_VALUE | SCHEMA
    directive @validated(groups: [String]) on OBJECT
    type Query { a: Int } ${sdl}`);
  expect(() => constraintDirective().transform(schema)).toThrow(problem);
});

it("refuses bad arguments even if formatError returns false", async () => {
  const { violations, calls } = build("type Query { f(n: Int @constraint(min: 1)): Boolean }", {
    formatError: () => false,
  });
  expect([await violations("{ f(n: 0) }"), calls]).toEqual([["n min"], []]);
});

it("runs no resolver if services returns a promise", async () => {
  const { run, calls } = build("type Query { f(n: Int @constraint(min: 1)): Boolean }", { services: async () => ({}) });
  const [{ message, originalError }] = (await run("{ f(n: 1) }")).errors;
  expect([message, calls]).toEqual(["Validation could not be completed", []]);
  expect(originalError.cause.message).toContain('"services" returned a promise');
});
