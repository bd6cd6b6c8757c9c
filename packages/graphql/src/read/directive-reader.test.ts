import {
  Default,
  DefinitionError,
  defineConstraint,
  group,
  integer,
  min,
  object,
  sequence,
  unknown,
} from "@proviso/core";
import {
  GraphQLInputObjectType,
  GraphQLInt,
  GraphQLObjectType,
  GraphQLSchema,
  GraphQLString,
  graphql,
  parse,
} from "graphql";
import { describe, expect, it } from "vitest";
import { constraintDirective } from "../index.js";
import { build, couponLookup, violationsIn } from "../testing/harness.js";

function refusal(sdl, options) {
  try {
    build(sdl, options);
  } catch (error) {
    expect(error).toBeInstanceOf(DefinitionError);
    return error.message;
  }
  return "accepted";
}

describe("at start-up", () => {
  it.each([
    ['String @constraint(notNull: true, groups: ["Nope"])', 'the group "Nope" is unknown'],
    ['String @validated(groups: ["Nope"])', 'the group "Nope" is unknown'],
    ["String @validated(groups: [])", "at least one group"],
    ['String @constraint(notNull: true, groups: ["Steps"])', "not sequences"],
    ['String @constraint(format: "emial")', 'the format "emial" is unknown'],
    ['String @constraint(pattern: "(")', "not a regular expression"],
    ['String @constraint(minLength: "3")', 'minLength takes a value of type Int, not "3"'],
    ["String @constraint(size: { least: 1 })", "size"],
    ["String @constraint(minLength: 3, maxLength: 2)", "no value meets both minLength: 3 and maxLength: 2"],
    ["Int @constraint(min: 5, max: 3)", "no value meets both min: 5 and max: 3"],
    ["Float @constraint(min: 3, exclusiveMax: 3)", "no value meets both min: 3 and exclusiveMax: 3"],
    ['[In!] @constraint(uniqueElements: { by: "typo" })', "uniqueElements names the field typo: use one of a"],
    ['[Int] @constraint(uniqueElements: { by: "a" })', "Int has no fields"],
    ['[[In]] @constraint(uniqueElements: { by: "a" })', "[In] has no fields"],
    ["Colour @constraint(oneOf: [TYPO])", "oneOf lists TYPO, which is not in Colour: use RED"],
    ['Int @constraint(oneOf: ["1"])', 'oneOf lists "1", which is not of type Int'],
    ["Int @constraint(multipleOf: 0)", "multipleOf"],
    ["Int @constraint(minLength: 1)", "minLength cannot check a value of kind number"],
    ["[Boolean] @constraint(email: true)", "email cannot check a value of kind boolean"],
    ["Colour @constraint(assertTrue: true)", "assertTrue cannot check a value of kind string"],
    ["String @constraint(minItems: 1)", "minItems checks lists, not String"],
    ["[In] @constraint(minLength: 1)", "minLength checks strings, not In"],
    ["In @constraint(email: true)", "email cannot check a value of kind object"],
    ['In @constraint(atLeastOneOf: { fields: ["a", "z"] })', "names the field z"],
    ["String @constraint(notBlank: false)", "notBlank can only be true"],
    ["String @constraint(notNull: true, appliesTo: ELEMENTS)", "needs a list"],
    ["String @constraint(notNull: true, appliesTo: ARGUMENTS)", "belongs on a field"],
    ['String @constraint(message: "lost")', "message has no constraint"],
    ['String @constraint(email: true, message: "a", errorMessage: "b")', "not both"],
    ['String @constraint(email: true, payload: { severity: "mild" })', "payload.severity"],
    ["Int = 0 @constraint(min: 1)", "its default breaks a constraint (v: must be at least 1)"],
    ["In = { a: 0 }", "its default breaks a constraint (v.a: must be at least 1)"],
    ['String = "" @constraint(knownCoupon: true, minLength: 1)', "its default breaks a constraint"],
  ])("refuses the argument v: %s", (declaration, problem) => {
    const message = refusal(
      `enum Colour { RED } input In { a: Int @constraint(min: 1) } type Query { f(v: ${declaration}): Int }`,
      { knownGroups: [sequence("Steps", [Default])], constraints: [couponLookup().knownCoupon] },
    );
    expect(message).toMatch(/^Query\.f\(v:\): /);
    expect(message).toContain(problem);
  });

  it.each([
    ["input Unused { a: Int @constraint(email: true) }", "Unused.a: "],
    ["input Unused { a: Int = 0 @constraint(min: 1) }", "Unused.a: its default"],
    ["input Unused @constraint(email: true) { a: Int }", "Unused: "],
    ["interface Lonely { f(n: Int @constraint(email: true)): Int }", "Lonely.f(n:): "],
    ["type Query { f: Int @constraint(email: true) }", "Query.f: "],
    [
      'type Query { f(a: Int): Int @constraint(ordered: { first: "a", second: "b" }, appliesTo: ARGUMENTS) }',
      "Query.f: ",
    ],
    ["directive @cost(n: Int @constraint(min: 1)) on FIELD", "@cost(n:): "],
  ])("names the place of the mistake in %s", (sdl, start) => {
    expect(refusal(sdl).slice(0, start.length)).toBe(start);
  });

  it("accepts bounds that leave one value, and a key that the items have", () => {
    const args = 'n: Int @constraint(min: 3, max: 3), all: [In] @constraint(uniqueElements: { by: "a" })';
    expect(refusal(`input In { a: Int } type Query { f(${args}): Int }`)).toBe("accepted");
  });

  it("refuses a default that breaks the schema in inputs", () => {
    const inputs = { A: object({ n: integer(min(1)) }) };
    expect(refusal("input A { n: Int } type Query { f(a: A = { n: 0 }): Int }", { inputs })).toBe(
      "Query.f(a:): its default breaks a constraint (a.n: must be at least 1)",
    );
  });

  it("leaves a default to the request where the rule needs services", async () => {
    const inPlan = defineConstraint({
      name: "inPlan",
      validatedBy: {
        number:
          () =>
          (seats, { services }) =>
            seats <= (services.plan?.seats ?? 0),
      },
    });
    const { violations } = build("type Query { f(seats: Int = 8 @constraint(inPlan: true)): Boolean }", {
      constraints: [inPlan],
    });
    expect(await violations("{ f }", {}, { plan: { seats: 5 } })).toEqual(["seats inPlan"]);
  });

  it.each([
    [{ name: "email" }, "@constraint(email:): this name is taken"],
    [{ name: "minLength" }, "@constraint(minLength:): this name is taken"],
    [{ name: "appliesTo" }, "@constraint(appliesTo:): this name is taken"],
    [{ name: "not-a-name" }, "this is not a GraphQL name"],
    [{ name: "odd", attributes: { of: unknown() } }, "@constraint(odd:): an attribute of odd has no SDL type"],
  ])("refuses the constraint %j", (definition, problem) => {
    const constraint = defineConstraint({ ...definition, validatedBy: { any: () => () => true } });
    expect(refusal("", { constraints: [constraint] })).toContain(problem);
  });

  it("refuses two groups with one name", () => {
    const knownGroups = [group("A", { extends: [] }), group("A", { extends: [] })];
    expect(refusal("", { knownGroups })).toBe("Two groups are named A: rename one");
  });
});

describe("a code-first schema", () => {
  function schemaWith(directives) {
    const Item = new GraphQLInputObjectType({
      name: "Item",
      extensions: { directives: [{ name: "constraint", args: { atLeastOneOf: { fields: ["n", "m"] } } }] },
      fields: { n: { type: GraphQLInt }, m: { type: GraphQLInt } },
    });
    const args = { code: { type: GraphQLString, extensions: { directives } }, item: { type: Item } };
    const query = new GraphQLObjectType({ name: "Query", fields: { f: { type: GraphQLInt, args } } });
    const knownGroups = [group("Strict", { extends: [] })];
    return constraintDirective({ knownGroups }).transform(new GraphQLSchema({ query }));
  }

  it.each([
    [{ constraint: { minLength: 2 } }, ["code size"]],
    [{ constraint: [{ minLength: 2 }, { pattern: /^A/i }] }, ["code size", "code pattern"]],
    [[{ name: "constraint", args: { email: true } }], ["code email"]],
    [{ constraint: { email: true, groups: ["Strict"] }, validated: { groups: ["Strict"] } }, ["code email"]],
  ])("is read from %j", async (directives, expected) => {
    const result = await graphql({ schema: schemaWith(directives), source: '{ f(code: "x", item: {}) }' });
    expect(violationsIn(result)).toEqual([...expected, "item atLeastOneOf"]);
  });

  it("keeps apart rules that differ only in what JSON cannot hold", async () => {
    const arg = (hint) => ({
      type: GraphQLInt,
      extensions: { directives: { constraint: { min: 1, payload: { hint } } } },
    });
    const f = { type: GraphQLInt, args: { a: arg(() => "a"), b: arg(() => "b") } };
    const hints = [];
    const formatError = (_, { violations }) => void hints.push(...violations.map(({ payload }) => payload.hint()));
    const query = new GraphQLObjectType({ name: "Query", fields: { f } });
    await graphql({
      schema: constraintDirective({ formatError }).transform(new GraphQLSchema({ query })),
      source: "{ f(a: 0, b: 0) }",
    });
    expect(hints).toEqual(["a", "b"]);
  });

  it("is read once where a node repeats it with enums as strings, as in Pothos", async () => {
    const sdl = `type Query {
      f: Int @constraint(ordered: { first: "a", second: "b" }, appliesTo: "ARGUMENTS") @constraint(min: 1)
    }`;
    const constraint = { ordered: { first: "a", second: "b" }, appliesTo: "ARGUMENTS" };
    const f = {
      type: GraphQLInt,
      args: { a: { type: GraphQLInt }, b: { type: GraphQLInt } },
      astNode: parse(sdl, { noLocation: true }).definitions[0].fields[0],
      extensions: { directives: [{ name: "constraint", args: constraint }] },
      resolve: () => 0,
    };
    const query = new GraphQLObjectType({ name: "Query", fields: { f } });
    const schema = constraintDirective().transform(new GraphQLSchema({ query }));
    expect(violationsIn(await graphql({ schema, source: "{ f(a: 2, b: 1) }" }))).toEqual(["b ordered"]);
    expect((await graphql({ schema, source: "{ f }" })).errors[0].message).toBe("The return value is not valid");
  });

  it.each([
    [{ minlength: 2 }, "@constraint has no argument minlength"],
    [{ minLength: "2" }, "minLength takes a whole number"],
    [{ size: 2 }, "size takes an object"],
    [{ email: true, appliesTo: "ALL" }, "appliesTo is ARGUMENTS or ELEMENTS"],
  ])("refuses %j", (constraint, problem) => {
    expect(() => schemaWith({ constraint })).toThrow(new RegExp(`^Query.f\\(code:\\): .*${problem}`));
  });
});

describe("several mistakes", () => {
  it("are all in one error, once each, under the names that the SDL used", () => {
    const message = refusal(
      `scalar Code @constraint(minItems: 1)
      input In { a: Int @constraint(maxLength: 1, format: "byte"), b: Code, c: Int = 0 @constraint(min: 1) }
      input Held { a: Int, b: Int }
      interface Named { name(style: String @constraint(fullPattern: "(")): String }
      type Cat implements Named { name(style: String): String }
      type Query {
        f(v: In, n: Int @constraint(min: "1") @constraint(max: 1, groups: ["Nope"])): Int @constraint(email: true)
        g(v: In, held: Held): Int
      }`,
      { inputs: { Held: object({ a: integer() }), Gone: object({}) } },
    );
    expect(message.split("\n").map((line) => line.split(": ").slice(0, 2).join(": "))).toEqual([
      "Code: minItems checks lists, not Code",
      "In.a: maxLength cannot check a value of kind number",
      'In.a: format "byte" cannot check a value of kind number',
      "Named.name(style:): fullPattern",
      'Query.f(n:): min takes a value of type Float, not "1"',
      'Query.f(n:): the group "Nope" is unknown',
      "Query.f: email cannot check a value of kind number",
      'Gone: "inputs" names it, but the schema has no such input type',
      'Held: its schema in "inputs" does not match',
      "In.c: its default breaks a constraint (c",
    ]);
  });

  it("include rules that fit a custom scalar apart, but not together", () => {
    expect(refusal("scalar Json input Unused { a: Json @constraint(minLength: 1, assertTrue: true) }")).toMatch(
      /^Unused\.a: assertTrue cannot check/,
    );
  });
});
