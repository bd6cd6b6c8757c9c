import { createValidator, defineConstraint } from "@proviso/core";
import { GraphQLScalarType } from "graphql";
import { describe, expect, it } from "vitest";
import { build } from "../testing/harness.js";

describe("lists", () => {
  it("lets an optional list with minItems be absent or null, but not empty", async () => {
    const { violations } = build("type Query { f(tags: [String!] @constraint(minItems: 1)): Boolean }");
    expect(await violations("{ a: f, b: f(tags: null) }")).toEqual([]);
    expect(await violations("{ f(tags: []) }")).toEqual(["tags size"]);
  });

  it("accepts null among nullable inputs", async () => {
    const { violations, calls } = build(`input Place { city: String! @constraint(minLength: 2) }
      type Query { f(places: [Place]): Boolean }`);
    expect(await violations('{ f(places: [null, { city: "Oslo" }]) }')).toEqual([]);
    expect(calls).toEqual([{ places: [null, { city: "Oslo" }] }]);
  });

  it("finds a bad cell in a list of lists", async () => {
    const { run } = build("input Cell { v: Int! @constraint(min: 0) } type Query { f(grid: [[Cell!]!]): Boolean }");
    const { errors } = await run("{ f(grid: [[{ v: 0 }], [{ v: -1 }, { v: 1 }]]) }");
    expect(errors[0].extensions.violations.map(({ path }) => path)).toEqual([["grid", 1, 0, "v"]]);
  });

  it.each([
    ["maxLength: 1", ["v[0][1] size"]],
    ["maxItems: 1", ["v size"]],
    ["size: { max: 1 }", ["v size"]],
    ["size: { max: 1 }, appliesTo: ELEMENTS", ["v[0][1] size"]],
    ["maxItems: 1, appliesTo: ELEMENTS", ["v[0] size"]],
    ["notNull: true", []],
    ["notNull: true, appliesTo: ELEMENTS", ["v[1][0] notNull"]],
    ["notBlank: true", ["v[1][0] notBlank"]],
    ["maxItems: 1, maxLength: 1", ["v[0][1] size", "v size"]],
  ])("applies %s where it fits", async (directive, expected) => {
    const { violations } = build(`type Query { f(v: [[String]] @constraint(${directive})): Boolean }`);
    expect(await violations('{ f(v: [["a", "bc"], [null]]) }')).toEqual(expected);
  });

  it("checks a single value that stands for a list", async () => {
    const { violations } = build("type Query { f(v: [Int] @constraint(min: 1)): Boolean }");
    expect(await violations("{ f(v: 0) }")).toEqual(["v[0] min"]);
  });

  it("shows a rule on a list of inputs all their fields, constrained or not", async () => {
    const { violations } = build(`input Size { cm: Int @constraint(min: 1), label: String }
      input Line { qty: Int @constraint(min: 1), size: Size }
      type Query { f(lines: [Line!] @constraint(uniqueElements: {})): Boolean }`);
    const line = (label) => `{ qty: 1, size: { cm: 1, label: "${label}" } }`;
    expect(await violations(`{ f(lines: [${line("a")}, ${line("b")}]) }`)).toEqual([]);
    expect((await violations(`{ f(lines: [${line("a")}, ${line("a")}]) }`)).join()).toContain("uniqueElements");
  });
});

describe("input objects", () => {
  const tree = `input Node { name: String @constraint(minLength: 2), children: [Node!], next: Node }
    type Query { f(node: Node): Boolean }`;

  it("gives the full path in a type that contains itself", async () => {
    expect(await build(tree).violations('{ f(node: { children: [{}, { next: { name: "x" } }] }) }')).toEqual([
      "node.children[1].next.name size",
    ]);
  });

  it("reaches a rule through types that contain each other and have none", async () => {
    const { violations } = build(`input A { b: B } input B { a: A, c: C } input C { n: Int @constraint(min: 1) }
      type Query { f(a: A): Boolean }`);
    expect(await violations("{ f(a: { b: { a: { b: { c: { n: 0 } } } } }) }")).toEqual(["a.b.a.b.c.n min"]);
  });

  it("refuses input past the depth limit as bad input", async () => {
    let node = {};
    for (let depth = 0; depth < 300; depth++) node = { next: node };
    const { run, calls } = build(tree);
    const { errors } = await run("query ($node: Node) { f(node: $node) }", { node });
    expect(errors[0].extensions).toMatchObject({ code: "BAD_USER_INPUT", violations: [{ code: "limit" }] });
    expect(calls).toEqual([]);
  });

  it("stops listing the errors of a huge list at the validator's limit", async () => {
    const validator = createValidator({ limits: { violations: 2 } });
    const { violations } = build("type Query { f(v: [Int] @constraint(min: 1)): Boolean }", { validator });
    const v = Array(50_000).fill(0);
    expect(await violations("query ($v: [Int]) { f(v: $v) }", { v })).toEqual(["v[0] min", "v[1] min", "limit"]);
  });

  it("enforces a rule on a type none of whose fields has one", async () => {
    const { violations } = build(`
      input Signup @constraint(fieldsMatch: { field: "password", match: "confirm" }) { password: String!, confirm: String! }
      type Query { f(signup: Signup): Boolean }`);
    expect(await violations('{ f(signup: { password: "a", confirm: "a" }) }')).toEqual([]);
    expect(await violations('{ f(signup: { password: "a", confirm: "b" }) }')).toEqual(["signup.confirm fieldsMatch"]);
  });

  it("reports a field's violation beside the object's", async () => {
    const { violations } = build(`input Span { title: String @constraint(notBlank: true), lo: Int, hi: Int }
      type Query { f(span: Span @constraint(ordered: { first: "lo", second: "hi" })): Boolean }`);
    expect(await violations("{ f(span: { lo: 9, hi: 2 }) }")).toEqual(["span.title notBlank", "span.hi ordered"]);
  });

  it("enforces what an extension adds", async () => {
    const { violations } = build(`input A { a: Int }
      extend input A @constraint(exactlyOneOf: { fields: ["a", "b"] }) { b: Int @constraint(min: 1) }
      type Query { f(v: A): Boolean }`);
    expect(await violations("{ f(v: { b: 0 }) }")).toEqual(["v.b min"]);
    expect(await violations("{ f(v: {}) }")).toEqual(["v exactlyOneOf"]);
  });

  it("treats constructor and toString as ordinary names", async () => {
    const { violations } =
      build(`input A { constructor: String @constraint(notNull: true), toString: Int @constraint(min: 1) }
      type Query { f(v: A): Boolean }`);
    expect(await violations("{ f(v: { toString: 0 }) }")).toEqual(["v.constructor notNull", "v.toString min"]);
  });

  it("checks a field's arguments together", async () => {
    const { violations } = build(`type Query {
      f(from: Int!, to: Int! @constraint(min: 5)): Boolean @constraint(ordered: { first: "from", second: "to" }, appliesTo: ARGUMENTS)
    }`);
    expect(await violations("{ f(from: 5, to: 6) }")).toEqual([]);
    expect(await violations("{ f(from: 3, to: 2) }")).toEqual(["to min", "to ordered"]);
  });
});

describe("custom scalars and enums", () => {
  class Money {
    constructor(cents) {
      this.cents = cents;
    }
  }
  const inCredit = defineConstraint({
    name: "inCredit",
    validatedBy: {
      object:
        () =>
        ({ cents }) =>
          cents > 0,
    },
  });
  const resolvers = {
    Instant: new GraphQLScalarType({ name: "Instant", parseValue: (text) => new Date(text) }),
    Money: new GraphQLScalarType({ name: "Money", parseValue: (cents) => new Money(cents) }),
    Level: { LOW: 0, HIGH: 9 },
  };
  const api = () =>
    build(
      `scalar Instant scalar Money scalar JSON enum Level { LOW HIGH } enum Colour { RED BLUE }
      input All {
        at: Instant @constraint(past: true)
        money: Money @constraint(inCredit: true)
        level: Level @constraint(max: 5)
        colour: Colour @constraint(oneOf: ["RED"])
        json: JSON @constraint(maxLength: 3)
        note: String
      }
      type Query { f(all: All): Boolean }`,
      { resolvers, constraints: [inCredit] },
    );

  it("checks the parsed value", async () => {
    expect(
      await api().violations('{ f(all: { at: "2999-01-01", money: 0, level: HIGH, colour: BLUE, json: "long" }) }'),
    ).toEqual(["all.at past", "all.money inCredit", "all.level max", "all.colour oneOf", "all.json size"]);
  });

  it("refuses a parsed value that the constraint cannot check", async () => {
    expect(await api().violations('{ f(all: { json: ["far too long"] }) }')).toEqual(["all.json type"]);
  });

  it("hands the resolver its arguments as GraphQL made them", async () => {
    const { run, calls } = api();
    await run('{ f(all: { at: "2001-01-01", money: 5, level: LOW, colour: null, note: "n" }) }');
    expect({ ...calls[0].all }).toStrictEqual({
      at: new Date("2001-01-01"),
      money: new Money(5),
      level: 0,
      colour: null,
      note: "n",
    });
  });
});

it("counts the fields of an input object that have no rules of their own", async () => {
  const { violations } = build(`input P { name: String @constraint(minLength: 2), bio: String }
    type Query {
      f(p: P @constraint(notEmpty: true, size: { max: 1 })): Boolean
      g(p: [P!] @constraint(notEmpty: true, size: { max: 1 }, appliesTo: ELEMENTS)): Boolean
    }`);
  const both = (p) => violations(`{ f(p: ${p}), g(p: [${p}]) }`);
  expect(await both('{ bio: "hi" }')).toEqual([]);
  expect(await both('{ name: "hi", bio: "hi" }')).toEqual(["p size", "p[0] size"]);
  expect(await both("{}")).toEqual(["p notEmpty", "p[0] notEmpty"]);
});

describe("oneOf", () => {
  it("reads its values as the field's type does", async () => {
    const Upper = new GraphQLScalarType({ name: "Upper", parseValue: (text) => text.toUpperCase() });
    const { violations } = build(
      'scalar Upper type Query { f(id: [ID] @constraint(oneOf: [1, 2]), u: Upper @constraint(oneOf: "a")): Boolean }',
      { resolvers: { Upper } },
    );
    expect(await violations('{ f(id: [1, "2"], u: "a") }')).toEqual([]);
    expect(await violations('{ f(id: ["3"], u: "b") }')).toEqual(["id[0] oneOf", "u oneOf"]);
  });

  it.each([[{ A: "a", B: "b", C: "c" }], [{ A: { rank: 1 }, B: 2, C: "A" }]])(
    "takes and reports an enum's names, for the internal values %j",
    async (E) => {
      const { run } = build("enum E { A B C } type Query { f(e: E @constraint(oneOf: [A, B])): Boolean }", {
        resolvers: { E },
      });
      const { data, errors } = await run("{ a: f(e: A), c: f(e: C) }");
      expect([data, errors[0].message]).toEqual([{ a: true, c: null }, "e: must be A or B"]);
    },
  );
});
