import * as p from "@proviso/core";
import { field, rules, schemaOf } from "@proviso/core/classes";
import { expect, test } from "vitest";
import { validateInput, validateOutput } from "./index.js";
import { failure, found, serve, t } from "./testing/serve.js";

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

const order = { email: "ada@example.com", lines: [{ quantity: 2 }] };
const summary = ({ input }) => [input.email, input.total(), input.lines[0] instanceof Line];

test.each([
  ["validateInput", t.procedure.concat(validateInput(schemaOf(Order)))],
  [".input", t.procedure.input(schemaOf(Order))],
])("with %s the resolver gets an instance, and the client the violations", async (_, procedure) => {
  const { client } = await serve({ place: procedure.mutation(summary) });
  expect(await client.place.mutate({ ...order, email: " ada@example.com" })).toEqual(["ada@example.com", 2, true]);
  expect(await found(client.place.mutate({ email: "a", lines: [{ quantity: 11 }] }))).toEqual([
    ["email", "email"],
    ["", "total"],
  ]);
});

test("a class checks a result, and leaves out what it does not declare", async () => {
  const procedure = t.procedure.concat(validateOutput(schemaOf(Order)));
  const { client } = await serve({
    good: procedure.query(() => ({ ...order, secret: "hunter2" })),
    bad: procedure.query(() => ({ ...order, email: "a" })),
  });
  expect(await client.good.query()).toEqual(order);
  expect((await failure(client.bad.query())).data.httpStatus).toBe(500);
});
