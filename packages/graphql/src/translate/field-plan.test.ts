import { checkAsync, Default, group, notBlank, object, sequence, size, string } from "@proviso/core";
import { execute, parse } from "graphql";
import { describe, expect, it } from "vitest";
import { build, counter, couponLookup, violationsIn } from "../testing/harness.js";

const Lookups = group("Lookups", { extends: [Default] });
const Last = group("Last", { extends: [] });
const knownGroups = [Lookups, Last, sequence("CheapFirst", [Default, Lookups, Last])];

describe("a sequence over directives and inputs", () => {
  function api() {
    const { knownCoupon, lookups } = couponLookup();
    const { counted, seen } = counter();
    const places = [];
    const last = checkAsync(async (_, { path, root }) => !!places.push([path, Object.keys(root)]), { groups: [Last] });
    const { violations, calls } = build(
      `input I {
        name: String!
        code: String @constraint(counted: true) @constraint(knownCoupon: true, groups: ["Lookups"])
      }
      type Query { f(i: I): Boolean @validated(groups: ["CheapFirst"]) }`,
      {
        knownGroups,
        constraints: [knownCoupon, counted],
        inputs: { I: object({ name: string(notBlank(), knownCoupon({ groups: [Lookups] }), last), code: string() }) },
      },
    );
    const ask = (name, code) => violations(`{ f(i: { name: "${name}", code: "${code}" }) }`);
    return { ask, calls, lookups, seen, places };
  }

  it.each([
    ["", "Z", ["i.name notBlank"]],
    ["Z", "bad", ["i.code counted"]],
    ["", "bad", ["i.code counted", "i.name notBlank"]],
  ])("makes no look-up for the name %j and the code %j", async (name, code, expected) => {
    const { ask, lookups } = api();
    expect([await ask(name, code), lookups]).toEqual([expected, []]);
  });

  it("skips a third step of one after a second step of the other", async () => {
    const { ask, places } = api();
    expect([await ask("A", "X"), places]).toEqual([["i.code knownCoupon"], []]);
  });

  it("runs each rule once for valid input, where it was written", async () => {
    const { ask, calls, lookups, seen, places } = api();
    expect(await ask("A", "B")).toEqual([]);
    expect([seen, lookups, places]).toEqual([
      ["B"],
      [["B"], ["A"]],
      [
        [
          ["i", "name"],
          ["name", "code"],
        ],
      ],
    ]);
    expect(calls).toEqual([{ i: { name: "A", code: "B" } }]);
  });

  it("gates sync steps too, without a promise", () => {
    const { schema, rootValue } = build(
      `input I { a: String @constraint(minLength: 2, groups: ["Last"]), b: String }
      type Query { f(i: I): Boolean @validated(groups: ["CheapFirst"]) }`,
      { knownGroups, inputs: { I: object({ a: string(), b: string(notBlank()) }) } },
    );
    const ask = (b) => violationsIn(execute({ schema, rootValue, document: parse(`{ f(i: { a: "", b: "${b}" }) }`) }));
    expect([ask(""), ask("b")]).toEqual([["i.b notBlank"], ["i.a size"]]);
  });
});

describe("directives and inputs that both make look-ups", () => {
  function api(options) {
    const { knownCoupon, lookups } = couponLookup();
    const { violations } = build(
      "input I { a: String @constraint(minLength: 1, knownCoupon: true), b: String } type Query { f(i: I): Boolean }",
      {
        constraints: [knownCoupon],
        inputs: { I: object({ a: string(size({ max: 2 })), b: string(notBlank(), knownCoupon()) }) },
        ...options,
      },
    );
    return { lookups, ask: (a, b) => violations(`{ f(i: { a: "${a}", b: "${b}" }) }`) };
  }

  it.each([
    ["long", "B", ["i.a size"]],
    ["", "B", ["i.a size"]],
    ["", "", ["i.b notBlank", "i.a size"]],
  ])("report every sync rule and look nothing up for %j and %j", async (a, b, expected) => {
    const { ask, lookups } = api();
    expect([await ask(a, b), lookups]).toEqual([expected, []]);
  });

  it.each([false, true])("make each once for valid input, with failFast: %s", async (failFast) => {
    const { ask, lookups } = api({ failFast });
    expect([await ask("A", "B"), lookups]).toEqual([[], [["A"], ["B"]]]);
  });
});
