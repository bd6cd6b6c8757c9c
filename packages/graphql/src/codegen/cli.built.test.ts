import { formatPath, validate, validateAsync } from "@proviso/core";
import { buildSchema, introspectionFromSchema } from "graphql";
import { expect, it } from "vitest";
import { project } from "../testing/codegen-project.js";

const PLUGIN = "@proviso/graphql/codegen";
const DIRECTIVES = "node_modules/@proviso/graphql/constraint.graphql";

const SHOP = `
enum Size { SMALL LARGE }
scalar Slug @constraint(fullPattern: "[a-z-]+")
scalar Day
scalar BigInt

"One line of an order."
input Line {
  sku: Slug!
  size: Size = SMALL
  quantity: Int! = 1 @constraint(few: true) @constraint(max: 2, payload: { severity: "warning" })
  "Printed on the parcel."
  note: String @constraint(maxLength: 5, message: "Keep it short")
}

input Payment @oneOf { card: ID, account: String @constraint(iban: {}) }

input Order {
  id: ID @constraint(notNull: true, groups: ["OnUpdate"])
  lines: [Line!]! @constraint(minItems: 1)
  payment: Payment!
  on: Day @constraint(futureOrPresent: true)
  cents: BigInt @constraint(max: 9223372036854775807)
}

input Filter { name: String @constraint(free: true), not: Filter, limit: Int = 10 }

type Query { orders(filter: Filter): Int, plain(size: Size): Int }
type Mutation { update(order: Order!): ID @validated(groups: ["OnUpdate"]) }
`;

const USE = `
import { type Input, type Output, validateAsync } from "@proviso/core";
import { FilterSchema, type Line, LineSchema } from "./api/generated.js";

export const sent: Input<typeof LineSchema> = { sku: "tea" };
export const line = (value: Output<typeof LineSchema>): Pick<Line, "sku" | "quantity"> => value;
// @ts-expect-error: not one of the enum's values
export const wrong: Input<typeof LineSchema> = { sku: "tea", size: "HUGE" };
export const limit = (value: Output<typeof FilterSchema>): number | null | undefined => value.not?.not?.limit;
export const served = () => validateAsync(FilterSchema.shape.not, {}, { services: { taken: [] } });
// @ts-expect-error: what a cycle's constraints need is still asked for
export const unserved = () => validateAsync(FilterSchema.shape.not, {});
`;

const found = ({ violations }) => violations.map(({ path, code }) => `${formatPath(path)} ${code}`);

it("writes, in one file with the TypeScript plugin, schemas that compile strictly and check", async () => {
  const user = project();
  user.write("shop.graphql", SHOP);
  user.write("src/use.ts", USE);
  const config = { importFrom: "../rules.js", scalars: { Day: "string", Slug: "string" } };
  const generates = {
    "src/api/generated.ts": { plugins: ["typescript", PLUGIN], config },
    "src/api/alone.ts": { plugins: [PLUGIN], config },
  };
  expect(user.generate({ schema: [DIRECTIVES, "shop.graphql"], generates })).toMatchObject({ status: 0 });
  await expect(user.read("src/api/alone.ts")).toMatchFileSnapshot("../testing/codegen-shop.snap");
  expect(user.compile()).toBe("");

  const { MutationUpdateArgsSchema, QueryOrdersArgsSchema, LineSchema } = user.load("api/generated");
  expect(validate(LineSchema, { sku: "tea" }).value).toEqual({ sku: "tea", size: "SMALL", quantity: 1 });
  const order = {
    lines: [{ sku: "Tea", size: "HUGE", quantity: 4, note: "Happy birthday" }],
    payment: { card: "1", account: "DE00" },
    on: "2001-01-01",
    cents: "9223372036854775808",
  };
  expect(found(validate(MutationUpdateArgsSchema, { order }))).toEqual([
    "order.id notNull",
    "order.lines[0].sku pattern",
    "order.lines[0].size type",
    "order.lines[0].quantity max",
    "order.lines[0].quantity max",
    "order.lines[0].note size",
    "order.payment.account iban",
    "order.payment exactlyOneOf",
    "order.on futureOrPresent",
    "order.cents max",
  ]);
  const filter = { not: { not: { name: "ada" } } };
  expect(found(await validateAsync(QueryOrdersArgsSchema, { filter }, { services: { taken: ["ada"] } }))).toEqual([
    "filter.not.not.name free",
  ]);
}, 120_000);

it("keeps its imports apart from the TypeScript plugin's types, and needs no declaration of the directive", () => {
  const user = project();
  const sdl = `enum Default { A } type Schema { a: Int } type Output { a: Int } type ValidInput { a: Int }
    input Input { self: Input, kind: Default = A, n: Int @constraint(min: 1, groups: ["Default"]) }
    type Query { ask(input: Input): Schema }`;
  expect(user.generate({ schema: sdl, generates: { "src/all.ts": { plugins: ["typescript", PLUGIN] } } }).status).toBe(
    0,
  );
  expect(user.compile()).toBe("");
  expect(found(validate(user.load("all").InputSchema, { self: { n: 0 } }))).toEqual(["self.n min"]);
}, 120_000);

it("fails where the generator's loader has merged directives or never seen them", () => {
  const user = project();
  user.write("a.graphql", 'input Pair @constraint(notEmpty: true, message: "Say something") { a: Int, b: Int }');
  user.write("b.graphql", 'extend input Pair @constraint(exactlyOneOf: { fields: ["a", "b"] })');
  user.write("schema.json", JSON.stringify(introspectionFromSchema(buildSchema("type Query { a(b: Int): Int }"))));
  const from = (schema) => user.generate({ schema, generates: { "src/pair.ts": { plugins: [PLUGIN] } } });

  expect(from("*.graphql")).toEqual({
    status: 1,
    output: expect.stringContaining("Pair: it is declared in several places"),
  });
  expect(from("schema.json")).toEqual({ status: 1, output: expect.stringContaining("The schema has no rules") });
  expect(from([DIRECTIVES, "*.graphql"]).status).toBe(0);
  expect(user.read("src/pair.ts")).toContain('exactlyOneOf({ fields: ["a", "b"] }),');
}, 120_000);
