import * as p from "@proviso/core";
import { field, rules, schemaOf } from "@proviso/core/classes";
import { expect, onTestFinished, test } from "vitest";
import { build, violationsIn } from "./testing/harness.js";
import { send, serveYoga } from "./testing/servers.js";

class Line {
  @field(p.integer(p.min(1))) quantity!: number;
}

@rules(p.check((order) => order.total() <= 10, { code: "total" }))
class Order {
  @field(p.string(p.trim(), p.email())) email!: string;
  @field(p.array(schemaOf(Line))) lines!: Line[];
  total() {
    return this.lines.reduce((sum, { quantity }) => sum + quantity, 0);
  }
}

const sdl = `
  input LineInput { quantity: Int! }
  input OrderInput { email: String! @constraint(maxLength: 20), lines: [LineInput!]! }
  type Mutation { place(orders: [OrderInput!]!): String }`;

async function start() {
  const place = (_, { orders: [order] }) => `${order.email} ${order.total()} ${order.lines[0] instanceof Line}`;
  const inputs = { OrderInput: schemaOf(Order), LineInput: schemaOf(Line) };
  const { url, close } = await serveYoga(build(sdl, { inputs, resolvers: { Mutation: { place } } }).schema);
  onTestFinished(close);
  const query = "mutation ($order: OrderInput!) { place(orders: [$order]) }";
  return async (order) => (await send(url, query, { order })).json();
}

test("a resolver gets instances of the classes in inputs", async () => {
  const result = await (await start())({ email: " ada@example.com", lines: [{ quantity: 2 }] });
  expect(result).toEqual({ data: { place: "ada@example.com 2 true" } });
});

test("the rules of directives, fields and the class are in one answer", async () => {
  const result = await (await start())({ email: "a".repeat(21), lines: [{ quantity: 11 }, { quantity: 0 }] });
  expect(violationsIn(result).sort()).toEqual([
    "orders[0] total",
    "orders[0].email email",
    "orders[0].email size",
    "orders[0].lines[1].quantity min",
  ]);
});

test("a class that lacks a field of its input type is refused at start-up", () => {
  expect(() => build(sdl, { inputs: { OrderInput: schemaOf(Line) } })).toThrow("OrderInput.quantity is required");
});
