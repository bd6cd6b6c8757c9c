import { createValidator, defineConstraint } from "@proviso/core";
import { GraphQLInt, GraphQLObjectType, GraphQLScalarType, GraphQLSchema, graphql } from "graphql";
import { GraphQLBigInt, resolvers as scalars } from "graphql-scalars";
import { describe, expect, it } from "vitest";
import { constraintDirective } from "../index.js";
import { executors } from "../testing/executors.js";
import { build, violationsIn } from "../testing/harness.js";

const NAMES = ["URL", "EmailAddress", "Date", "DateTime", "BigInt", "JSON"];
const clock = () => new Date("2030-06-15T20:00:00Z");

const api = (sdl, { resolvers, ...options } = {}) =>
  build(`${NAMES.map((name) => `scalar ${name}`).join(" ")} ${sdl}`, {
    validator: createValidator({ clock }),
    resolvers: { ...Object.fromEntries(NAMES.map((name) => [name, scalars[name]])), ...resolvers },
    ...options,
  });

const LONG = `https://example.com/${"a".repeat(200)}`;

describe("a scalar of graphql-scalars", () => {
  it.each([
    ["URL", "maxLength: 200", "https://example.com/a", LONG, "v size"],
    ["URL", "size: { max: 200 }", "https://example.com/a", LONG, "v size"],
    ["URL", "url: {}, notEmpty: true", "https://example.com/", "javascript:alert(1)", "v url"],
    ["URL", 'startsWith: "https://"', "https://example.com", "http://example.com", "v startsWith"],
    ["[[URL]]", "maxLength: 200", [["https://a.example"]], [["https://a.example", LONG]], "v[0][1] size"],
    ["[URL]", "uniqueElements: {}", ["a:1", "a:2"], ["a:1", "a:1"], "v uniqueElements"],
    ["EmailAddress", 'format: "email", maxLength: 80', "ann@example.com", "ann@localhost", "v email"],
    ["Date", "futureOrPresent: true", "2030-06-15", "2030-06-14", "v futureOrPresent"],
    ["Date", "past: true", "2030-06-14", "2030-06-15", "v past"],
    ["Date", 'format: "date", pattern: "-01$"', "2030-06-01", "2030-06-02", "v pattern"],
    ["DateTime", "past: true", "2030-06-15T21:00:00+02:00", "2030-06-15T21:00:00Z", "v past"],
    ["DateTime", 'format: "date-time", future: true', "2030-06-15T21:00:00Z", "2030-06-15T19:00:00Z", "v future"],
    ["BigInt", "min: 1", "1", "0", "v min"],
    ["BigInt", "max: 9223372036854775807", "9223372036854775807", "9223372036854775808", "v max"],
    ["BigInt", "max: 9.223372036854775807e18", "9223372036854775807", "9223372036854775808", "v max"],
    ["BigInt", "min: 1e23", "100000000000000000000000", "99999999999999999999999", "v min"],
    ["BigInt", "range: { min: -9007199254740995, max: 0 }", "-9007199254740995", "-9007199254740996", "v range"],
    ["BigInt", "multipleOf: 9007199254740993", "18014398509481986", "18014398509481984", "v multipleOf"],
    ["BigInt", "oneOf: [1, 9007199254740993]", "9007199254740993", "9007199254740992", "v oneOf"],
    ["JSON", "size: { max: 1 }", [1], [1, 2], "v size"],
    ["JSON", "maxLength: 3", "abc", ["a"], "v type"],
    ["JSON", "min: 1", 1, "1", "v type"],
  ])("%s under %s accepts %j and refuses %j", async (type, directive, good, bad, refusal) => {
    const { violations, calls } = api(`type Query { f(v: ${type} @constraint(${directive})): Boolean }`);
    for (const ask of [
      (v) => violations(`query ($v: ${type}) { f(v: $v) }`, { v }),
      (v) => violations(`{ f(v: ${JSON.stringify(v)}) }`),
    ]) {
      expect([await ask(good), await ask(bad)]).toEqual([[], [refusal]]);
    }
    expect(calls).toHaveLength(2);
  });

  it("counts the keys of a JSON object", async () => {
    const { violations } = api("type Query { f(v: JSON @constraint(size: { max: 1 })): Boolean }");
    expect(await violations("{ a: f(v: { a: 1 }), b: f(v: { a: 1, b: 2 }) }")).toEqual(["v size"]);
  });

  it("takes today from the validator's time zone", async () => {
    const { violations } = api("type Query { f(v: Date @constraint(past: true)): Boolean }", {
      validator: createValidator({ clock, timeZone: "Asia/Tokyo" }),
    });
    expect(await violations('{ a: f(v: "2030-06-15"), b: f(v: "2030-06-16") }')).toEqual(["v past"]);
  });

  it("is worded as text, in the order of the fields, at any depth", async () => {
    const { run } = api(`input Link { to: URL @constraint(maxLength: 3), n: Int @constraint(min: 1), more: [Link] }
      type Query { f(link: Link): Boolean }`);
    const { errors } = await run('{ f(link: { to: "a:12", n: 0, more: [null, { to: "a:12" }] }) }');
    expect(errors[0].message).toBe(
      "link.to: must have at most 3 characters; link.n: must be at least 1; link.more[1].to: must have at most 3 characters",
    );
  });

  it("stays parsed for resolvers, and for the user's rules that take dates or objects", async () => {
    const seen = [];
    const note = () => (value) => !!seen.push(value);
    const constraints = [
      defineConstraint({ name: "onDate", validatedBy: { date: note, string: note } }),
      defineConstraint({ name: "onObject", validatedBy: { object: note } }),
      defineConstraint({ name: "onText", validatedBy: { string: note } }),
    ];
    const { run, calls } = api(
      `input Stay @constraint(onObject: true) { day: Date @constraint(past: true, onDate: true, onText: true) }
      type Query { f(stay: Stay): Boolean }`,
      { constraints },
    );
    await run('{ f(stay: { day: "2001-01-01" }) }');
    const day = new Date("2001-01-01");
    expect(seen).toEqual([day, { day }, "2001-01-01"]);
    expect(calls).toEqual([{ stay: { day } }]);
  });

  it("is judged by its text as a default", () => {
    const withDefault = (text) => () => api(`type Query { f(v: URL = "${text}" @constraint(maxLength: 3)): Int }`);
    expect(withDefault("a:1")).not.toThrow();
    expect(withDefault("a:12")).toThrow("Query.f(v:): its default breaks a constraint (v: must have at most 3");
  });

  it("is judged by its text as a return value", async () => {
    const { run } = api(
      `type Query {
        site(v: URL): URL @constraint(maxLength: 3)
        day(v: Date): Date @constraint(futureOrPresent: true, notNull: true)
      }`,
      { resolvers: { Query: { site: (_, { v }) => v, day: (_, { v }) => v } } },
    );
    const { data, errors } = await run(
      '{ a: site(v: "a:1"), b: site(v: "a:12"), c: day(v: "2030-06-15"), d: day(v: "2030-06-14"), e: day }',
    );
    expect(data).toEqual({ a: "a:1", b: null, c: "2030-06-15", d: null, e: null });
    expect(errors.map(({ originalError }) => originalError.violations[0].code)).toEqual([
      "size",
      "futureOrPresent",
      "notNull",
    ]);
  });

  it.each(executors)("is judged alike on $name", async ({ start }) => {
    const saw = [];
    const { schema } = api(
      `type Mutation {
        f(u: URL @constraint(maxLength: 3), d: Date @constraint(past: true), b: BigInt @constraint(max: 9223372036854775807)): Int
      }`,
      { resolvers: { Mutation: { f: (_, { u, d, b }) => saw.push([`${u}`, d, b]) } } },
    );
    const { ask, close } = await start(schema);
    const source = "mutation ($u: URL, $d: Date, $b: BigInt) { __typename, f(u: $u, d: $d, b: $b) }";
    const [bad] = await ask(source, { u: "a:12", d: "2030-06-15", b: "9223372036854775808" });
    await ask(source, { u: "a:1", d: "2030-06-14", b: "9223372036854775807" });
    await close();
    expect(violationsIn(bad)).toEqual(["u size", "d past", "b max"]);
    expect(saw).toEqual([["a:1", new Date("2030-06-14"), 9223372036854775807n]]);
  });
});

it("judges a date that a scalar writes in its own format as a date", async () => {
  const Stamp = new GraphQLScalarType({
    name: "Stamp",
    parseValue: (text) => new Date(text),
    serialize: (value) => value.toUTCString(),
  });
  const { violations } = api("scalar Stamp type Query { f(v: Stamp @constraint(past: true)): Boolean }", {
    resolvers: { Stamp },
  });
  expect(await violations('{ a: f(v: "1 Jan 2001"), b: f(v: "1 Jan 2999") }')).toEqual(["v past"]);
});

describe("a large bound", () => {
  const codeFirst = (max) => {
    const args = { v: { type: GraphQLBigInt, extensions: { directives: { constraint: { max } } } } };
    const query = new GraphQLObjectType({ name: "Query", fields: { f: { type: GraphQLInt, args } } });
    return constraintDirective().transform(new GraphQLSchema({ query }));
  };

  it("must be a bigint in code, on a BigInt", async () => {
    expect(() => codeFirst(2 ** 63)).toThrow("Query.f(v:): 9223372036854776000 may have been rounded");
    const source = "{ a: f(v: 9223372036854775807), b: f(v: 9223372036854775808) }";
    expect(violationsIn(await graphql({ schema: codeFirst(2n ** 63n - 1n), source }))).toEqual(["v max"]);
  });

  it("is rounded as the values are, on a Float", async () => {
    const { violations, schema } = api(
      "type Query { f(v: Float @constraint(max: 9223372036854775807), w: Float @constraint(max: 1e308)): Boolean }",
      { describeConstraints: true },
    );
    expect(await violations("{ a: f(v: 9223372036854775807, w: 1e308), b: f(v: 1e19) }")).toEqual(["v max"]);
    expect(schema.getQueryType().getFields().f.args[1].description).toBe("Constraints:\n- `max: 1e308`");
  });
});
