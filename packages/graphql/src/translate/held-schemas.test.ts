import {
  array,
  check,
  checkAsync,
  date,
  enumOf,
  fromStandard,
  integer,
  lazy,
  literal,
  min,
  notBlank,
  object,
  size,
  string,
  variant,
} from "@proviso/core";
import { describe, expect, it } from "vitest";
import { build, couponLookup } from "../testing/harness.js";

describe("inputs", () => {
  const Event = object({ title: string(notBlank()), at: date(), seats: integer(min(1)).default(10) });
  const sdl = `input Event { title: String @constraint(maxLength: 3), at: String! @constraint(startsWith: "203"), seats: Int }
    input Plan { name: String, events: [Event] }
    type Query {
      one(event: Event, n: Int @constraint(min: 1)): Boolean
      many(plan: Plan = { name: "d", events: [{ title: "d", at: "2030-01-01T00:00:00Z" }] }): Boolean
    }`;
  const api = (options) => build(sdl, { inputs: { Event }, ...options });
  const at = '"2030-01-01T00:00:00Z"';
  const output = { title: "a", at: new Date("2030-01-01"), seats: 10 };

  it("gives the resolver the schema's output, and leaves the rest alone", async () => {
    const { run, calls } = api();
    await run(`{ a: one(event: { title: "a", at: ${at} }, n: 1), b: one(event: null), c: one }`);
    await run(`{ many(plan: { name: "p", events: [null, { title: "a", at: ${at} }] }) }`);
    expect(calls).toStrictEqual([
      { event: output, n: 1 },
      { event: null },
      {},
      { plan: { name: "p", events: [null, output] } },
    ]);
  });

  it("leaves a shared default as it was", async () => {
    const { run, calls } = api();
    await run("{ many }");
    calls[0].plan.events[0].title = "changed";
    await run("{ many }");
    expect(calls[1].plan.events).toEqual([{ ...output, title: "d" }]);
  });

  it("gives each parent of a field its own copy", async () => {
    const take = (_, { page }) => {
      page.from.setUTCFullYear(page.from.getUTCFullYear() + 1);
      return `${page.tags.pop()} ${page.from.getUTCFullYear()}`;
    };
    const { run } = build(
      "input Page { tags: [String!]!, from: String! } type Row { take(page: Page): String } type Query { rows: [Row] }",
      {
        inputs: { Page: object({ tags: array(string()), from: date() }) },
        resolvers: { Query: { rows: () => [{}, {}] }, Row: { take } },
      },
    );
    const { data } = await run(`{ rows { take(page: { tags: ["a", "b"], from: ${at} }) } }`);
    expect(data.rows).toEqual([{ take: "b 2031" }, { take: "b 2031" }]);
  });

  it("reports the directives and the schema together, in the order of the arguments", async () => {
    expect(await api().violations(`{ one(event: { title: "    ", at: ${at}, seats: null }, n: 0) }`)).toEqual([
      "event.title size",
      "event.title notBlank",
      "event.seats required",
      "n min",
    ]);
  });

  it("stops at the first error with failFast", async () => {
    const { violations } = api({ failFast: true });
    expect(await violations(`{ one(event: { title: "    ", at: ${at} }, n: 0) }`)).toEqual(["event.title size"]);
  });

  it("reports a rule that both have once", async () => {
    const { violations } = build("input A { n: Int @constraint(min: 1) } type Query { f(a: A): Boolean }", {
      inputs: { A: object({ n: integer(min(1)) }) },
    });
    expect(await violations("{ f(a: { n: 0 }) }")).toEqual(["a.n min"]);
  });

  it("makes no look-up for an argument that a directive has refused", async () => {
    const { knownCoupon, lookups } = couponLookup();
    const { violations } = build(
      "input A { code: String @constraint(maxLength: 2) } type Query { f(a: A, n: Int @constraint(min: 1)): Boolean }",
      { inputs: { A: object({ code: string(knownCoupon()) }) } },
    );
    expect(await violations('{ f(a: { code: "long" }) }')).toEqual(["a.code size"]);
    expect(await violations('{ f(a: { code: "X" }, n: 0) }')).toEqual(["a.code knownCoupon", "n min"]);
    expect(lookups).toEqual([["X"]]);
  });

  it.each([
    ["sync", check],
    ["async", checkAsync],
  ])("shows a %s rule its own schema's input as the root, wherever the type is used", async (_, rule) => {
    const Range = object({ from: integer(), to: integer(rule((to, { root }) => !(to < root.from))) });
    const { violations } = build(
      `input Range { from: Int!, to: Int! } input Plan { ranges: [Range!] }
      type Query { f(range: Range, plan: Plan, from: Int = 0): Boolean }`,
      { inputs: { Range } },
    );
    const ranges = "[{ from: 1, to: 2 }, { from: 3, to: 2 }]";
    expect(await violations(`{ f(range: { from: 5, to: 4 }, plan: { ranges: ${ranges} }) }`)).toEqual([
      "range.to check",
      "plan.ranges[1].to check",
    ]);
  });

  it("holds a recursive type, and one that is inside another", async () => {
    const Tree = object({ name: string(size({ min: 2 })), children: array(lazy(() => Tree)).optional() });
    const { violations } = build(
      "input Tree { name: String!, children: [Tree!] } input Wood { tree: Tree } type Query { f(wood: Wood): Boolean }",
      { inputs: { Tree, Wood: object({ tree: Tree.optional() }) } },
    );
    expect(await violations('{ f(wood: { tree: { name: "ab", children: [{ name: "x" }] } }) }')).toEqual([
      "wood.tree.children[0].name size",
    ]);
  });

  it("takes a variant, or another library's schema", async () => {
    const Pay = variant("by", [object({ by: literal("CARD"), last4: string() }), object({ by: literal("CASH") })]);
    const upper = { version: 1, vendor: "test", validate: ({ text }) => ({ value: { text: text.toUpperCase() } }) };
    const { violations, calls } = build(
      `enum By { CARD CASH } input Pay { by: By!, last4: String } input Note { text: String! }
      type Query { f(pay: Pay, note: Note): Boolean }`,
      { inputs: { Pay, Note: fromStandard({ "~standard": upper }) } },
    );
    expect(await violations("{ f(pay: { by: CARD }) }")).toEqual(["pay.last4 required"]);
    expect(await violations('{ f(note: { text: "a" }) }')).toEqual([]);
    expect(calls).toEqual([{ note: { text: "A" } }]);
  });
});

describe("a schema that does not match its type", () => {
  const Inner = object({ n: integer(min(1)) });
  it.each([
    ["a: Int, b: Int", { A: object({ a: integer() }) }, "A.b is missing from the schema"],
    ["a: Int", { A: object({ a: integer(), b: integer() }) }, "A.b is required by the schema"],
    ["a: ID", { A: object({ a: integer() }) }, "A.a has the type ID, but its schema is of type integer"],
    ["a: [Int]", { A: object({ a: integer() }) }, "A.a has the type [Int], but its schema is of type integer"],
    ["a: [Int]", { A: object({ a: array(string()) }) }, "A.a has the type Int, but its schema is of type string"],
    ["a: Colour", { A: object({ a: enumOf(["red"]) }) }, "A.a has the type Colour, but its schema is of type enum"],
    ["a: Inner", { A: object({ a: object({}) }) }, "Inner.n is missing from the schema"],
    ["a: Int", { A: string() }, "A has the type A, but its schema is of type string"],
    [
      "a: Inner",
      { A: object({ a: object({ n: integer() }) }), Inner },
      "A.a has the type Inner, so it must have the schema",
    ],
    ["a: Int", { Colour: Inner }, 'Colour: "inputs" names it, but the schema has no such input type'],
    ["a: Int", { A: {} }, "A: The first argument must be a schema"],
  ])("is refused for { %s }", (fields, inputs, message) => {
    const sdl = `enum Colour { RED } input Inner { n: Int } input A { ${fields} }`;
    expect(() => build(sdl, { inputs })).toThrow(message);
  });
});
