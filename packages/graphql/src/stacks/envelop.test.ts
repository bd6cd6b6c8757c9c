import { envelop, useEngine, useSchema } from "@envelop/core";
import { makeExecutableSchema } from "@graphql-tools/schema";
import { mapSchema } from "@graphql-tools/utils";
import { execute, parse } from "graphql";
import { createYoga } from "graphql-yoga";
import { describe, expect, it } from "vitest";
import { constraintDirective } from "../index.js";
import { counter, violationsIn } from "../testing/harness.js";

function api(options) {
  const { counted, seen } = counter();
  const plugin = constraintDirective({ constraints: [counted], ...options });
  const schema = makeExecutableSchema({
    typeDefs: [plugin.typeDefs, "type Query { f(v: String @constraint(counted: true)): Boolean }"],
    resolvers: { Query: { f: () => true } },
  });
  return { plugin, schema, seen };
}

/** Remakes each schema that it has not made itself, as plugins that wrap resolvers do. */
function remaking() {
  const made = new WeakSet();
  return {
    onSchemaChange({ schema, replaceSchema }) {
      if (made.has(schema)) return;
      const copy = mapSchema(schema);
      made.add(copy);
      replaceSchema(copy);
    },
  };
}

describe.each([false, true])("as a plugin of Yoga, with hideDirectives: %s", (hideDirectives) => {
  it.each([
    ["a schema", ({ plugin, schema }) => ({ schema, plugins: [plugin] })],
    ["a promise of one", ({ plugin, schema }) => ({ schema: Promise.resolve(schema), plugins: [plugin] })],
    ["a schema for each request", ({ plugin, schema }) => ({ schema: async () => schema, plugins: [plugin] })],
    ["a transformed schema", ({ plugin, schema }) => ({ schema: plugin.transform(schema), plugins: [plugin] })],
    ["a schema that an earlier plugin remakes", ({ plugin, schema }) => ({ schema, plugins: [remaking(), plugin] })],
    ["a schema that a later plugin remakes", ({ plugin, schema }) => ({ schema, plugins: [plugin, remaking()] })],
  ])("it checks %s once", async (_, configure) => {
    const made = api({ hideDirectives });
    const yoga = createYoga(configure(made));
    const ask = async (v) => (await yoga.fetch(`/graphql?query=${encodeURIComponent(`{ f(v: "${v}") }`)}`)).json();
    expect([await ask("good"), violationsIn(await ask("bad"))]).toEqual([{ data: { f: true } }, ["v counted"]]);
    expect(made.seen).toEqual(["good", "bad"]);
  });
});

it("checks as a plugin of Envelop itself", async () => {
  const { plugin, schema } = api();
  const enveloped = envelop({ plugins: [useEngine({ execute }), plugin, useSchema(schema)] })();
  const result = await enveloped.execute({
    schema: enveloped.schema,
    document: parse('{ f(v: "bad") }'),
    contextValue: {},
  });
  expect(violationsIn(result)).toEqual(["v counted"]);
});

it("stops Yoga's start for a mistake", () => {
  const plugin = constraintDirective();
  const schema = makeExecutableSchema({
    typeDefs: [plugin.typeDefs, "type Query { f(n: Int @constraint(email: true)): Int }"],
  });
  expect(() => createYoga({ schema, plugins: [plugin] })).toThrow("Query.f(n:): email cannot check");
});
