// Answers each message with the microseconds that a mutation with the order takes: graphql <bare|proviso|plugin>
import assert from "node:assert";
import { createRequire } from "node:module";
import { makeExecutableSchema } from "@graphql-tools/schema";
import { constraintDirective } from "@proviso/graphql";
import { type ExecutionResult, execute, parse } from "graphql";
import { USERNAME, ZIP } from "../loads/flat.js";
import { loads } from "../loads/index.js";
import { POOL_SIZE, poolOf } from "../loads/load.js";
import { SKU } from "../loads/order.js";
import { answer } from "../probe.js";
import { millisecondsOf } from "../timing.js";

const plugin = createRequire(import.meta.url)("graphql-constraint-directive");
const matching = ({ source }: RegExp) => `@constraint(pattern: ${JSON.stringify(source)})`;

const sdl = `
  enum Role { admin editor viewer }
  input Customer {
    username: String! ${matching(USERNAME)}
    zip: String! ${matching(ZIP)}
    name: String! @constraint(minLength: 2, maxLength: 40)
    age: Int! @constraint(min: 18, max: 120)
    role: Role!
    active: Boolean!
  }
  input Item {
    sku: String! ${matching(SKU)}
    quantity: Int! @constraint(min: 1, max: 99)
    price: Float! @constraint(min: 0)
    gift: Boolean!
  }
  input Order { customer: Customer!, items: [Item!]! }
  type Query { ready: Boolean }
  type Mutation { place(order: Order!): Int! }`;

const resolvers = {
  Mutation: { place: (_: unknown, { order }: { order: { items: unknown[] } }) => order.items.length },
};
const mode = process.argv[2];
const { typeDefs, transform } = constraintDirective();
const plain = makeExecutableSchema({
  typeDefs: [mode === "proviso" ? typeDefs : plugin.constraintDirectiveTypeDefs, sdl],
  resolvers,
});
const schema = mode === "proviso" ? transform(plain) : plain;
const document = parse("mutation ($order: Order!) { place(order: $order) }");

function run(order: unknown): ExecutionResult {
  // What that package's Envelop and Apollo plugins do before each execution.
  const errors = mode === "plugin" ? plugin.validateQuery(schema, document, { order }) : [];
  return errors.length > 0 ? { errors } : (execute({ schema, document, variableValues: { order } }) as ExecutionResult);
}

const pool = poolOf(loads.order.valid);
for (const order of pool) assert.strictEqual(run(order).data?.place, 20);
for (const order of poolOf(loads.order.invalid)) assert.strictEqual(run(order).errors === undefined, mode === "bare");

const sample = () => (millisecondsOf(() => pool.forEach(run)) * 1000) / POOL_SIZE;
for (let lap = 0; lap < 20; lap++) sample();
answer(sample);
