import { DateTimeResolver, URLResolver } from "graphql-scalars";
import { describe, expect, it } from "vitest";
import { build, couponLookup, sent } from "../testing/harness.js";

describe("a rule on a scalar", () => {
  const sdl = `scalar Name @constraint(notBlank: true)
    extend scalar Name @constraint(size: { max: 3 })
    input Person { name: Name!, aliases: [[Name]] @constraint(maxItems: 1) }
    type Query { f(name: Name, own: Name @constraint(startsWith: "A"), person: Person): Boolean, name: Name }`;
  const api = () => build(sdl, { resolvers: { Query: { name: () => "too long" } } });

  it.each([
    ['name: " "', ["name notBlank"]],
    ['own: "Barbara"', ["own size", "own startsWith"]],
    ['person: { name: "Barbara" }', ["person.name size"]],
    ['person: { name: "A", aliases: [["A", "B", "C", ""]] }', ["person.aliases[0][3] notBlank"]],
    ['name: null, person: { name: "A", aliases: [[null]] }', []],
    ['own: "Ada"', []],
  ])("gives %s the violations %j", async (args, expected) => {
    expect(await api().violations(`{ f(${args}) }`)).toEqual(expected);
  });

  it("leaves return values alone", async () => {
    expect(sent(await api().run("{ name }"))).toEqual({ data: { name: "too long" } });
  });

  it("judges the text of what graphql-scalars parses", async () => {
    const { violations } = build(
      "scalar URL @constraint(url: {}) scalar DateTime @constraint(past: true) type Query { f(u: [URL!], t: DateTime): Boolean }",
      { resolvers: { URL: URLResolver, DateTime: DateTimeResolver } },
    );
    const source = '{ f(u: ["https://example.com", "ftp://example.com"], t: "2999-01-01T00:00:00Z") }';
    expect(await violations(source)).toEqual(["u[1] url", "t past"]);
  });

  it("makes one look-up for all its uses", async () => {
    const { knownCoupon, lookups } = couponLookup();
    const { violations } = build(
      "scalar Code @constraint(knownCoupon: true) type Query { f(a: Code, b: [Code!]): Boolean }",
      {
        constraints: [knownCoupon],
      },
    );
    expect([await violations('{ f(a: "A", b: ["X"]) }'), lookups]).toEqual([["b[0] knownCoupon"], [["A", "X"]]]);
  });

  it.each([
    ['scalar S @constraint(minLength: 2) type Query { f(s: S = "a"): Int }', "Query.f(s:): its default breaks"],
    ["scalar S @constraint(notNull: true, appliesTo: ELEMENTS)", "S: appliesTo has no meaning on a scalar"],
  ])("is refused at start-up in %s", (sdl, problem) => {
    expect(() => build(sdl)).toThrow(problem);
  });
});
