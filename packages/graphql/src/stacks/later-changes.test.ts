import { makeExecutableSchema, mergeSchemas } from "@graphql-tools/schema";
import { MapperKind, mapSchema } from "@graphql-tools/utils";
import { graphql, parse, subscribe } from "graphql";
import { describe, expect, it } from "vitest";
import { bank } from "../testing/bank.js";
import { build, violationsIn } from "../testing/harness.js";

/** An API that `change` has been at after `transform`. */
function changed(change) {
  const { modules, transform, saw, lookups } = bank();
  const schema = change(transform(mergeSchemas({ schemas: modules })));
  const run = (source, variableValues) => graphql({ schema, source, variableValues });
  return { schema, run, saw, lookups, violations: async (...request) => violationsIn(await run(...request)) };
}

const mapField = (name, change) => (schema) =>
  mapSchema(schema, { [MapperKind.OBJECT_FIELD]: (field, own) => (own === name ? change(field) : field) });

const withArguments = (name, change) =>
  mapField(name, (field) => ({
    ...field,
    resolve: (source, args, context, info) => field.resolve(source, change(args), context, info),
  }));

describe("arguments that middleware changes after transform", () => {
  it("are checked as a mutation's resolver gets them", async () => {
    const { violations, saw } = changed(withArguments("setN", ({ n }) => ({ n: n - 1 })));
    expect(await violations("mutation { reset, setN(n: 1) }")).toEqual(["n min"]);
    expect(saw).toEqual(["reset {}"]);
  });

  it("are checked again if a variable is changed in place", async () => {
    const trim = (args) => Object.assign(args.user, { name: args.user.name.trim() }) && args;
    const { violations, saw, lookups } = changed(withArguments("register", trim));
    const source = "mutation ($user: User!) { reset, register(user: $user) }";
    expect(await violations(source, { user: { name: " taken " } })).toEqual(["user.name available"]);
    expect({ saw, lookups }).toEqual({ saw: ["reset {}"], lookups: [" taken ", "taken"] });
  });

  it("are checked for each parent that gets others", async () => {
    let extra = 0;
    const { violations, saw } = changed(withArguments("statement", ({ days }) => ({ days: days + extra++ })));
    expect(await violations("{ accounts { statement(days: 90) } }")).toEqual(["days max"]);
    expect(saw).toEqual(['statement {"days":90}']);
  });

  it("are checked for a subscription's event", async () => {
    const { schema } = changed(withArguments("s", () => ({ n: 0 })));
    const stream = await subscribe({ schema, document: parse("subscription { s(n: 1) }") });
    expect(violationsIn((await stream.next()).value)).toEqual(["n min"]);
  });
});

describe("an input that is renamed after transform", () => {
  const renameInputField = (from, to) => (schema) =>
    mapSchema(schema, { [MapperKind.INPUT_OBJECT_FIELD]: (field, name) => [name === from ? to : name, field] });
  const renameArgument = mapField("echo", ({ args, ...field }) => ({ ...field, args: { count: args.n } }));

  it.each([
    [renameArgument, "{ echo(count: 0) }", "echo: count"],
    [renameInputField("tags", "labels"), 'mutation { register(user: { name: "a", labels: [] }) }', "register: labels"],
    [
      renameInputField("label", "text"),
      'mutation { register(user: { name: "a", tags: [{ text: "x" }] }), reset }',
      "register: text",
    ],
  ])("is a server fault, if it is constrained (%#)", async (change, source, place) => {
    const { run, saw } = changed(change);
    const [{ message, originalError }] = (await run(source)).errors;
    expect([message, originalError.cause.message, saw]).toEqual([
      "Validation could not be completed",
      `${place} replaces a constrained input. Rename it before transform, not after`,
      [],
    ]);
  });

  it("is checked if a resolver restores its name", async () => {
    const restore = withArguments("echo", ({ count }) => ({ n: count }));
    const { violations, saw } = changed((schema) => restore(renameArgument(schema)));
    expect(await violations("{ a: echo(count: 0), b: echo(count: 1) }")).toEqual(["n min"]);
    expect(saw).toEqual(['echo {"n":1}']);
  });

  it("does no harm if it has no constraint", async () => {
    const { schema, rootValue, calls } = build(
      "input In { n: Int @constraint(min: 1), note: String } type Query { f(v: In): Boolean }",
    );
    const source = '{ f(v: { n: 1, remark: "a" }) }';
    await graphql({ schema: renameInputField("note", "remark")(schema), rootValue, source });
    expect(calls).toEqual([{ v: { n: 1, remark: "a" } }]);
  });
});

describe("a mutation field that is renamed after transform", () => {
  it("keeps its own check when it takes another's name", async () => {
    const names = { setN: "reset", reset: "setN" };
    const { violations, saw } = changed((schema) =>
      mapSchema(schema, { [MapperKind.MUTATION_ROOT_FIELD]: (field, name) => [names[name] ?? name, field] }),
    );
    expect(await violations("mutation { setN, reset(n: -5) }")).toEqual(["n min"]);
    expect(saw).toEqual([]);
  });

  it("is checked in its turn if it loses its extensions too", async () => {
    const { violations, saw } = changed(mapField("setN", (field) => ["put", { ...field, extensions: {} }]));
    expect(await violations("mutation { reset, put(n: -5) }")).toEqual(["n min"]);
    expect(saw).toEqual(["reset {}"]);
  });
});

it("does not hold back a merged module that has no constrained mutation, until the whole is transformed", async () => {
  const { modules, transform, saw } = bank();
  const resolvers = { Mutation: { ping: () => saw.push("ping") } };
  const plain = makeExecutableSchema({ typeDefs: "type Query { a: Int } type Mutation { ping: Int }", resolvers });
  const merged = mergeSchemas({ schemas: [plain, ...modules].map(transform) });
  const source = "mutation { ping, setN(n: 0) }";
  expect([violationsIn(await graphql({ schema: transform(merged), source })), saw]).toEqual([["n min"], []]);
  expect([violationsIn(await graphql({ schema: merged, source })), saw]).toEqual([["n min"], ["ping"]]);
});
