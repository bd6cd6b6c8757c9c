import { makeExecutableSchema, mergeSchemas } from "@graphql-tools/schema";
import { printSchemaWithDirectives } from "@graphql-tools/utils";
import {
  GraphQLInt,
  GraphQLObjectType,
  GraphQLSchema,
  graphql,
  introspectionFromSchema,
  validateSchema,
} from "graphql";
import { URLResolver } from "graphql-scalars";
import { describe, expect, it } from "vitest";
import { constraintDirective } from "./index.js";
import { build, violationsIn } from "./testing/harness.js";

describe("hideDirectives", () => {
  const sdl = `directive @cost(n: Int) on FIELD_DEFINITION
    scalar URL @constraint(url: {})
    input Pair @constraint(atLeastOneOf: { fields: ["a", "b"] }) { a: Int @constraint(min: 1), b: URL }
    extend input Pair @constraint(notEmpty: true)
    interface Sized { f(n: Int @constraint(max: 9), pair: Pair): Boolean }
    type Query implements Sized { f(n: Int, pair: Pair): Boolean @validated(groups: ["Default"]) @cost(n: 2) }`;
  const api = (more = "") => build(sdl + more, { hideDirectives: true, resolvers: { URL: URLResolver } });

  it("leaves no trace in introspection or in printed SDL, and keeps other directives", () => {
    const { schema } = api();
    expect(validateSchema(schema)).toEqual([]);
    expect(JSON.stringify(introspectionFromSchema(schema))).not.toMatch(/constraint|validated/i);
    expect(printSchemaWithDirectives(schema)).not.toMatch(/constraint|validated/i);
    expect(printSchemaWithDirectives(schema)).toContain("Boolean @cost(n: 2)");
  });

  it("keeps the rules in force, also after a merge", async () => {
    const { schema, rootValue, violations } = api();
    const source = '{ f(n: 10, pair: { a: 0, b: "ftp://example.com" }) }';
    const expected = ["n max", "pair.a min", "pair.b url"];
    expect(await violations(source)).toEqual(expected);
    const merged = mergeSchemas({ schemas: [schema, makeExecutableSchema({ typeDefs: "type Query { g: Int }" })] });
    expect(violationsIn(await graphql({ schema: merged, source, rootValue }))).toEqual(expected);
  });

  it("leaves the original as it was", () => {
    expect(printSchemaWithDirectives(api().original)).toMatch(/scalar URL.* @constraint/);
  });

  it("keeps a helper type that the schema uses itself, and the user's types of such names", () => {
    const { schema } = api("extend type Query { g(v: ConstraintLiteral): Int } type ConstraintSet { a: Int }");
    expect(
      Object.keys(schema.getTypeMap())
        .filter((name) => name.startsWith("Constraint"))
        .sort(),
    ).toEqual(["ConstraintLiteral", "ConstraintSet"]);
  });

  it.each([
    [{ constraint: { min: 1 }, cost: {} }, { cost: {} }],
    [[{ name: "constraint", args: { min: 1 } }, { name: "cost" }], [{ name: "cost" }]],
  ])("hides a code-first schema's extensions (%#)", async (directives, kept) => {
    const f = { type: GraphQLInt, args: { n: { type: GraphQLInt, extensions: { directives } } } };
    const query = new GraphQLObjectType({ name: "Query", fields: { f } });
    const schema = constraintDirective({ hideDirectives: true }).transform(new GraphQLSchema({ query }));
    expect(schema.getQueryType().getFields().f.args[0].extensions.directives).toEqual(kept);
    expect(violationsIn(await graphql({ schema, source: "{ f(n: 0) }" }))).toEqual(["n min"]);
  });
});
