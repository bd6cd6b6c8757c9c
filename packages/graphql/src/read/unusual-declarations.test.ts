import { array, defineConstraint, enumOf, group, integer, min, object } from "@proviso/core";
import { expect, it } from "vitest";
import { constraintDirective } from "../index.js";
import { build } from "../testing/harness.js";

const taking = (name, attributes, seen = []) =>
  defineConstraint({ name, attributes, validatedBy: { any: (given) => () => seen.push(given) > 0 } });

it.each([
  [{ formats: { slug: /a/ } }, "formats.slug must be a function"],
  [{ constraints: [taking("mine", {})()] }, "pass foo, not foo()"],
  [{ knownGroups: ["Update"] }, "take lists of what group() and sequence() return"],
  [
    { constraints: [taking("mine", { a: integer(), b: integer() }), taking("Mine", { a: integer(), b: integer() })] },
    "needs two types named ConstraintMineInput",
  ],
])("refuses wrong options at start-up (%#)", (options, message) => {
  expect(() => build("type Query { f(n: Int @constraint(min: 1)): Int }", options)).toThrow(message);
});

it("refuses to transform what is no schema", () => {
  expect(() => constraintDirective().transform("type Query { f: Int }")).toThrow("transform takes a GraphQLSchema");
});

it("takes a built-in among the constraints as itself", () => {
  expect(constraintDirective({ constraints: [min] }).typeDefs).toBe(constraintDirective().typeDefs);
});

it("refuses appliesTo on an input type", () => {
  const sdl = 'input I @constraint(atLeastOneOf: { fields: ["a", "b"] }, appliesTo: ARGUMENTS) { a: Int, b: Int }';
  expect(() => build(`${sdl} type Query { f(i: I): Int }`)).toThrow("appliesTo has no meaning on an input type");
});

it("refuses oneOf on a scalar that parses into objects", () => {
  const resolvers = { Point: { parseValue: (text) => ({ text }) } };
  const sdl = 'scalar Point type Query { f(p: Point @constraint(oneOf: ["1,2"])): Int }';
  expect(() => build(sdl, { resolvers })).toThrow("oneOf cannot compare the objects that Point parses");
});

it("hands a constraint null in a list, a value of a mixed enum, and the nearest number to a large one", async () => {
  const seen = [];
  const attributes = {
    gaps: array(integer().nullable()),
    mixed: enumOf(["a b", 1e20]),
    inner: object({ n: integer().nullable() }),
  };
  const { violations } = build(
    "type Query { f(n: Int @constraint(mine: { gaps: [1, null], mixed: 1e20, inner: { n: null } })): Boolean }",
    { constraints: [taking("mine", attributes, seen)] },
  );
  expect(await violations("{ f(n: 1) }")).toEqual([]);
  expect(seen).toEqual([{ gaps: [1, null], mixed: 1e20, inner: { n: null } }]);
});

it("leaves the fields of a custom scalar's items to be compared when they are sent", async () => {
  const { violations } = build(
    'scalar Json type Query { f(rows: [Json] @constraint(uniqueElements: { by: "id" })): Boolean }',
  );
  expect(await violations("{ f(rows: [{ id: 1 }, { id: 2 }]) }")).toEqual([]);
  expect(await violations("{ f(rows: [{ id: 1, a: 1 }, { id: 1 }]) }")).toHaveLength(1);
});

it("checks an argument under the groups of each of its interfaces", async () => {
  const [A, B] = [group("A", { extends: [] }), group("B", { extends: [] })];
  const rules = '@constraint(min: 5, groups: ["A"]) @constraint(max: 1, groups: ["B"])';
  const { violations } = build(
    `interface One { f(n: Int): Boolean @validated(groups: ["A"]) }
    interface Two { f(n: Int): Boolean @validated(groups: ["B"]) }
    type Query implements One & Two { f(n: Int ${rules}): Boolean }`,
    { knownGroups: [A, B] },
  );
  expect(await violations("{ f(n: 3) }")).toEqual(["n min", "n max"]);
});
