import { execute, GraphQLError, parse } from "graphql";
import { expect, it } from "vitest";
import { build, couponLookup, sent } from "../testing/harness.js";

const returning = (declaration, f, options) =>
  build(`type Item { n: Int } type Query { f: ${declaration} }`, { resolvers: { Query: { f } }, ...options });

it("makes a bad return value a server error that shows neither value nor violations", async () => {
  const result = await returning("String @constraint(maxLength: 3)", () => "hunter2").run("{ f }");
  expect(sent(result)).toEqual({
    data: { f: null },
    errors: [{ message: "The return value is not valid", locations: [{ line: 1, column: 3 }], path: ["f"] }],
  });
  expect(result.errors[0].originalError.violations[0].code).toBe("size");
});

it("checks nothing, and wraps nothing, with output: false", async () => {
  const f = () => "hunter2";
  const { run, schema, original } = returning("String @constraint(maxLength: 3)", f, { output: false });
  expect((await run("{ f }")).data.f).toBe("hunter2");
  expect(schema.getQueryType().getFields().f.resolve).toBe(original.getQueryType().getFields().f.resolve);
});

function* generated(...values) {
  yield* values;
}

async function* streamed(...values) {
  yield* values;
}

it.each([
  ["Int @constraint(min: 1)", async () => 1, async () => 0, 1],
  ["ID @constraint(minLength: 2)", () => 12, () => 1, "12"],
  ["Int @constraint(min: 1)", () => "2", () => "hunter2", 2],
  ["String @constraint(notNull: true)", () => "", () => undefined, ""],
  ["[Int] @constraint(min: 1)", () => [Promise.resolve(1), null], () => [1, Promise.resolve(0)], [1, null]],
  ["[[Int]] @constraint(min: 1)", () => [new Set([1])], () => [Promise.resolve(new Set([0]))], [[1]]],
  ["[Int] @constraint(maxItems: 2)", () => generated(1, 2), () => generated(1, 2, 3), [1, 2]],
  ["[Int] @constraint(max: 2)", () => streamed(1, 2), () => streamed(1, 3), [1, 2]],
])("checks %s as the client would get it", async (declaration, good, bad, expected) => {
  expect(sent(await returning(declaration, good).run("{ f }"))).toEqual({ data: { f: expected } });
  expect((await returning(declaration, bad).run("{ f }")).errors[0].message).toBe("The return value is not valid");
});

it("checks a list of objects, and a field without a resolver", async () => {
  const { run } = build(
    "type Item { n: Int @constraint(min: 1) } type Query { f(size: Int): [Item] @constraint(maxItems: 2) }",
    {
      resolvers: { Query: { f: (_, { size }) => Array.from({ length: size }, (_, n) => ({ n })) } },
    },
  );
  expect((await run("{ a: f(size: 2) { n }, b: f(size: 3) { n } }")).data).toEqual({
    a: [{ n: null }, { n: 1 }],
    b: null,
  });
});

it("leaves a resolver's own errors as they are", async () => {
  const list = await returning("[Int] @constraint(min: 1)", () => [1, Promise.reject(new Error("gone"))]).run("{ f }");
  expect(sent(list)).toMatchObject({ data: { f: [1, null] }, errors: [{ message: "gone", path: ["f", 1] }] });
  const { errors } = await returning("Int @constraint(notNull: true)", () => new Error("gone")).run("{ f }");
  expect(errors[0].message).toBe("gone");
});

it("leaves a failed item to GraphQL, and checks the others", async () => {
  const rules = "@constraint(notBlank: true, minItems: 2, uniqueElements: {})";
  const forbidden = () => Promise.reject(new GraphQLError("Forbidden"));
  expect(sent(await returning(`[String] ${rules}`, () => ["a", forbidden()]).run("{ f }"))).toMatchObject({
    data: { f: ["a", null] },
    errors: [{ message: "Forbidden", path: ["f", 1] }],
  });
  const many = await returning(`[String] ${rules}`, () => Array.from({ length: 150 }, forbidden)).run("{ f }");
  expect(many.errors).toHaveLength(150);
  const bad = await returning(`[[String]] ${rules}`, () => [forbidden(), [forbidden(), null]]).run("{ f }");
  expect(bad.errors[0].originalError.violations).toMatchObject([{ code: "notBlank", path: [1, 1] }]);
});

it("waits only for an async constraint", async () => {
  const { schema } = returning("[Int] @constraint(min: 1)", () => [1]);
  expect(execute({ schema, document: parse("{ f }") }).data).toEqual({ f: [1] });
  const constraints = [couponLookup().knownCoupon];
  const { errors } = await returning("String @constraint(knownCoupon: true)", () => "X", { constraints }).run("{ f }");
  expect(errors[0].message).toBe("The return value is not valid");
});
