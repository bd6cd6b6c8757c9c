import { Default, group, integer, max, object, sequence, string } from "@proviso/core";
import { execute, GraphQLError, parse, subscribe } from "graphql";
import { describe, expect, it } from "vitest";
import { build, couponLookup, sent, violationsIn } from "./testing/harness.js";

const Member = group("Member", { extends: [] });
const Lookups = group("Lookups", { extends: [] });
const OnUpdate = group("OnUpdate", { extends: [] });
const CheapFirst = sequence("CheapFirst", [Default, Lookups]);

const sdl = `
  input Order { seats: Int, coupon: String }
  type Query {
    order(order: Order, n: Int @constraint(min: 1) @constraint(max: 5, groups: ["Member"])): Boolean
    update(
      id: ID @constraint(notNull: true, groups: ["OnUpdate"])
      n: Int @constraint(min: 1) @constraint(max: 5, groups: ["Member"])
    ): Boolean @validated(groups: ["OnUpdate"])
    one(
      n: Int @constraint(min: 9, groups: ["OnUpdate"]) @constraint(max: 5, groups: ["Member"]) @validated(groups: ["OnUpdate"])
    ): Boolean
    stock: Int @constraint(max: 5, groups: ["Member"])
  }
  type Mutation { set(n: Int @constraint(max: 5, groups: ["Member"])): Boolean }
  type Subscription { watch(n: Int @constraint(max: 5, groups: ["Member"])): Int }`;

function api(options) {
  const { knownCoupon, lookups } = couponLookup();
  const Order = object({
    seats: integer(max(9), max(2, { groups: [Member] })).optional(),
    coupon: string(knownCoupon({ groups: [Lookups] })).optional(),
  });
  const built = build(sdl, {
    knownGroups: [Member, OnUpdate],
    inputs: { Order },
    groupsFor: (context) => context.groups,
    resolvers: { Query: { stock: () => 6 } },
    ...options,
  });
  return { ...built, lookups, ask: (source, groups) => built.violations(source, {}, { groups }) };
}

describe("groupsFor", () => {
  it("gives each request its own rules, in directives and in inputs", async () => {
    const { ask } = api();
    const source = "{ order(order: { seats: 3 }, n: 6) }";
    expect(await ask(source, [Default, Member])).toEqual(["order.seats max", "n max"]);
    expect(await ask(source, [Default])).toEqual([]);
    expect(await ask(source, [Default, Member])).toEqual(["order.seats max", "n max"]);
  });

  it("replaces groups, unless it gives undefined", async () => {
    const { ask } = api({ groups: [Default, Member] });
    expect(await ask("{ order(n: 6) }", undefined)).toEqual(["n max"]);
    expect(await ask("{ order(n: 6) }", [Default])).toEqual([]);
    expect(await ask("{ order(n: 0) }", [Member])).toEqual([]);
    expect(await ask("{ order(n: 0) }", [])).toEqual(["n min"]);
  });

  it("adds to @validated, on a field or an argument", async () => {
    const { ask } = api();
    expect(await ask("{ update(n: 6) }", undefined)).toEqual(["id notNull"]);
    expect(await ask("{ update(n: 6) }", [Member])).toEqual(["id notNull", "n max"]);
    expect(await ask("{ update(n: 0) }", [])).toEqual(["id notNull", "n min"]);
    expect(await ask("{ one(n: 6) }", [Member])).toEqual(["n min", "n max"]);
  });

  it("can make a check async, which stays sync for others", async () => {
    const { schema, rootValue, ask } = api();
    const source = '{ order(order: { coupon: "X" }) }';
    expect(await ask(source, [Lookups])).toEqual(["order.coupon knownCoupon"]);
    expect(execute({ schema, rootValue, document: parse(source), contextValue: {} })).toEqual({
      data: { order: true },
    });
  });

  it("can choose a sequence, whose steps cover directives and inputs together", async () => {
    const { ask, lookups } = api();
    expect(await ask('{ order(order: { coupon: "X1" }, n: 0) }', [CheapFirst])).toEqual(["n min"]);
    expect(await ask('{ order(order: { coupon: "X2", seats: 10 }) }', [CheapFirst])).toEqual(["order.seats max"]);
    expect(await ask('{ order(order: { coupon: "X3" }) }', [CheapFirst])).toEqual(["order.coupon knownCoupon"]);
    expect(lookups).toEqual([["X3"]]);
  });

  it("applies to return values, to a mutation's fields together, and to subscriptions", async () => {
    const { schema, run, ask, calls } = api();
    const contextValue = { groups: [Member] };
    expect(sent(await run("{ stock }", {}, {}))).toEqual({ data: { stock: 6 } });
    expect((await run("{ stock }", {}, contextValue)).errors[0].message).toBe("The return value is not valid");
    expect([await ask("mutation { a: set(n: 1), b: set(n: 6) }", [Member]), calls]).toEqual([["n max"], []]);
    const document = parse("subscription { watch(n: 6) }");
    expect(violationsIn(await subscribe({ schema, document, contextValue }))).toEqual(["n max"]);
  });

  it.each([
    ["throws", () => JSON.parse("hunter2")],
    ["gives a promise", async () => [Default]],
    ["gives names", () => ["Member"]],
    ["gives a group without a list", () => Member],
    ["gives false", () => false],
    ["gives a list with a gap", () => [Default, undefined]],
  ])("is a hidden fault if it %s", async (_, groupsFor) => {
    const { run, calls } = api({ groupsFor });
    const { errors } = await run("{ order(n: 1), update(id: 1), stock }", {}, {});
    expect([errors.map(({ message }) => message), calls]).toEqual([
      Array(3).fill("Validation could not be completed"),
      [],
    ]);
  });

  it("may refuse a caller with a GraphQLError", async () => {
    const { run } = api({
      groupsFor() {
        throw new GraphQLError("Sign in first");
      },
    });
    expect((await run("{ order(n: 1) }")).errors[0].message).toBe("Sign in first");
  });
});
