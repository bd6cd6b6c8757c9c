import { ok, strictEqual } from "node:assert";
import { defineConstraint, max, type WireViolation } from "@proviso/core";
import { constraintDirective } from "@proviso/graphql";
import { buildSchema, type ExecutionResult, graphql, parse, subscribe } from "graphql";

const human = defineConstraint({ name: "human", composedOf: () => [max(150)] });

export const { typeDefs, transform } = constraintDirective({ constraints: [human] });
const schema = transform(
  buildSchema(`${typeDefs}
    input Person { age: Int! = 1 @constraint(min: 1, human: true) }
    type Query { age(value: Int! @constraint(min: 18)): Int }
    type Mutation { join(people: [Person!]!): Int }
    type Subscription { ticks(every: Int! @constraint(min: 1)): Int }`),
);

function answerIn({ data, errors }: ExecutionResult): string {
  const violations = errors?.flatMap(({ extensions }) => extensions.violations as WireViolation[]);
  return violations ? violations.map(({ message }) => message).join() : JSON.stringify(data);
}

export async function use() {
  let joined = 0;
  const rootValue = { age: 20, join: () => ++joined };
  const answerTo = async (source: string, variableValues = {}) =>
    answerIn(await graphql({ schema, source, rootValue, variableValues }));

  strictEqual(await answerTo("{ age(value: 20) }"), '{"age":20}');
  strictEqual(await answerTo("{ age(value: 3) }"), "must be at least 18");

  const joinTwice = `
    mutation ($people: [Person!]!) { first: join(people: [{}]) ...Second }
    fragment Second on Mutation { second: join(people: $people) }`;
  strictEqual(await answerTo(joinTwice, { people: [{ age: 200 }] }), "must be at most 150");
  strictEqual(await answerTo(joinTwice, { people: [{ age: 20 }] }), '{"first":1,"second":2}');

  const refused = await subscribe({ schema, document: parse("subscription { ticks(every: 0) }") });
  ok("errors" in refused);
  strictEqual(answerIn(refused), "must be at least 1");
}
