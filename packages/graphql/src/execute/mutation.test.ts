import { execute, GraphQLError, GraphQLScalarType, parse, versionInfo } from "graphql";
import { describe, expect, it } from "vitest";
import { build, counter, couponLookup, crashes, sent, violationsIn } from "../testing/harness.js";

const sdl = `interface Root { plain: Boolean }
  type Mutation implements Root {
    add(n: Int! @constraint(min: 1)): Boolean
    must(n: Int! @constraint(min: 1)): Boolean!
    plain: Boolean
  }`;

describe("the root fields of a mutation", () => {
  it("run neither of two aliases when the second is invalid", async () => {
    const { run, calls } = build(sdl);
    const { data, errors } = sent(await run("mutation { a: add(n: 1), b: add(n: 0) }"));
    expect(calls).toEqual([]);
    expect(data).toEqual({ a: null, b: null });
    expect(errors.map(({ path, message, extensions }) => [path, message, extensions.violations.length])).toEqual([
      [["a"], "Not run, because the arguments of b are not valid", 0],
      [["b"], "n: must be at least 1", 1],
    ]);
  });

  it.each([
    "mutation { plain, add(n: 0) }",
    "mutation { add(n: 0), plain }",
    "mutation { __typename, plain, add(n: 0) }",
    "mutation { ... { plain, add(n: 0) } }",
    "mutation { plain, ... on Mutation { add(n: 0) } }",
    "mutation { plain, ... on Root { ... on Mutation { add(n: 0) } } }",
    "fragment F on Mutation { plain, add(n: 0) } mutation { ...F }",
    "mutation { plain, ...F @skip(if: true), ...F, ...F } fragment F on Mutation { add(n: 0) }",
    "mutation { plain, add(n: 0) @skip(if: true), add(n: 0) }",
    "mutation ($on: Boolean = true, $n: Int = 0) { plain, add(n: $n) @include(if: $on) }",
    "mutation { must(n: 1), add(n: 0) }",
    "mutation { add(n: 0), must(n: 1) }",
  ])("run nothing for %s", async (source) => {
    const { violations, calls } = build(sdl);
    expect(await violations(source)).toEqual(["n min"]);
    expect(calls).toEqual([]);
  });

  it.each([
    "mutation { a: add(n: 1), b: add(n: 0) @skip(if: true) }",
    "mutation ($on: Boolean = false) { a: add(n: 1), ... @include(if: $on) { b: add(n: 0) } }",
    "mutation { a: add(n: 1), ...F @skip(if: true) } fragment F on Mutation { b: add(n: 0) }",
  ])("leave a skipped field unchecked in %s", async (source) => {
    expect(sent(await build(sdl).run(source))).toEqual({ data: { a: true } });
  });

  it("report the invalid field at its own path when a non-null one ends the execution first", async () => {
    const { data, errors } = sent(await build(sdl).run("mutation { a: must(n: 1), b: must(n: 0) }"));
    expect(data).toBeNull();
    expect(errors).toMatchObject([{ path: ["b"], message: "n: must be at least 1" }]);
  });

  it("run nothing when GraphQL cannot coerce a later field's arguments", async () => {
    const { run, calls } = build(sdl);
    const { errors } = await run("mutation ($n: Int = 1) { plain, add(n: $n) }", { n: null });
    expect(errors.map(({ path }) => path)).toEqual([["plain"], ["add"]]);
    expect(calls).toEqual([]);
  });

  it("run nothing when that field has no constraints", async () => {
    const { run, calls } = build("type Mutation { a(x: Int @constraint(min: 1)): Boolean, b(x: Int!): Boolean }");
    const { errors } = await run("mutation ($x: Int = 1) { a(x: 1), b(x: $x) }", { x: null });
    expect([errors.map(({ path }) => path), calls]).toEqual([[["a"], ["b"]], []]);
  });

  it("pass a held-back field's error through formatError", async () => {
    const formatError = ({ message }, { violations, context }) =>
      new GraphQLError(`${context.id}, ${violations.length}: ${message}`);
    const { errors } = await build(sdl, { formatError }).run("mutation { plain, add(n: 0) }", {}, { id: 7 });
    expect(errors.map(({ message }) => message)).toEqual([
      "7, 0: Not run, because the arguments of add are not valid",
      "7, 1: n: must be at least 1",
    ]);
  });

  it("wait for every async constraint before the first resolver", async () => {
    const { knownCoupon, lookups } = couponLookup();
    const { violations, calls } = build("type Mutation { use(code: String @constraint(knownCoupon: true)): Boolean }", {
      constraints: [knownCoupon],
    });
    expect(await violations('mutation { a: use(code: "A"), b: use(code: "X") }')).toEqual(["code knownCoupon"]);
    expect(calls).toEqual([]);
    expect(await violations('mutation { a: use(code: "B"), b: use(code: "C") }')).toEqual([]);
    expect(calls).toEqual([{ code: "B" }, { code: "C" }]);
    expect(lookups).toEqual([["A"], ["X"], ["B"], ["C"]]);
  });

  it("run nothing when a validator fails", async () => {
    const { run, calls } = build("type Mutation { plain: Boolean, f(v: String @constraint(crashes: true)): Boolean }", {
      constraints: [crashes],
    });
    const { errors } = await run('mutation { plain, f(v: "x") }');
    expect(errors.map(({ message }) => message)).toEqual([
      "Not run, because the arguments of f could not be checked",
      "The validator of crashes at v threw an error",
    ]);
    expect(calls).toEqual([]);
  });

  it.each(['mutation { f(v: "a") }', 'mutation { __typename, ... { f(v: "a") } }'])(
    "coerce and check the only field of %s once, without a promise",
    (source) => {
      const { counted, seen } = counter();
      let parsed = 0;
      const Text = new GraphQLScalarType({ name: "Text", parseValue: (text) => ++parsed && text });
      const { schema, rootValue } = build(
        "scalar Text type Mutation { f(v: Text @constraint(counted: true)): Boolean }",
        {
          constraints: [counted],
          resolvers: { Text },
        },
      );
      expect(execute({ schema, rootValue, document: parse(source) }).data.f).toBe(true);
      expect([parsed, seen]).toEqual([1, ["a"]]);
    },
  );

  it("keep no verdict from one execution of a document to the next", () => {
    const { schema, rootValue } = build(sdl);
    const request = {
      schema,
      rootValue,
      contextValue: {},
      document: parse("mutation ($n: Int!) { plain, add(n: $n) }"),
    };
    const verdicts = [1, 0, 1].map((n) => violationsIn(execute({ ...request, variableValues: { n } })));
    expect(verdicts).toEqual([[], ["n min"], []]);
  });

  it("are checked one by one where the mutation type is a field's type", async () => {
    const { run } = build("type Mutation { add(n: Int @constraint(min: 1)): Int, more: Mutation }", {
      resolvers: { Mutation: { add: (_, { n }) => n, more: () => ({}) } },
    });
    const result = await run("mutation { add(n: 1), more { add(n: 0) } }");
    expect(result.data).toEqual({ add: 1, more: { add: null } });
    expect(violationsIn(result)).toEqual(["n min"]);
  });

  it.runIf(versionInfo.major >= 17)("are checked under experimental fragment arguments", () => {
    const { schema, rootValue, calls } = build(sdl);
    const source = "mutation { ...F(n: 0) } fragment F($n: Int!) on Mutation { add(n: $n) }";
    const document = parse(source, { experimentalFragmentArguments: true });
    expect(violationsIn(execute({ schema, rootValue, document }))).toEqual(["n min"]);
    expect(calls).toEqual([]);
  });
});
