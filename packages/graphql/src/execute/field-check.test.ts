import { defineConstraint } from "@proviso/core";
import { expect, it } from "vitest";
import { build, sent, violationsIn } from "../testing/harness.js";

const withinPlan = defineConstraint({
  name: "withinPlan",
  validatedBy: { number: () => (seats, context) => seats <= context.services.plan },
});
const options = { constraints: [withinPlan], services: (context) => context };

/** Does what a middleware does that gives a resolver a context of its own. */
function replaceContext(field, contextFor) {
  const { resolve } = field;
  field.resolve = (parent, args, _, info) => resolve(parent, args, contextFor(parent), info);
}

it("checks the same arguments again for a list item that is resolved under another context", async () => {
  const { schema, run } = build(
    "type Team { quote(seats: Int @constraint(withinPlan: true)): Int } type Query { teams: [Team] }",
    {
      ...options,
      resolvers: { Query: { teams: () => [{ plan: 9 }, { plan: 1 }, { plan: 9 }] }, Team: { quote: () => 50 } },
    },
  );
  replaceContext(schema.getType("Team").getFields().quote, (team) => team);
  const result = await run("{ teams { quote(seats: 5) } }", {}, { plan: 9 });
  expect(sent(result.data)).toEqual({ teams: [{ quote: 50 }, { quote: null }, { quote: 50 }] });
  expect(violationsIn(result)).toEqual(["seats withinPlan"]);
});

it("checks a mutation again if its turn comes under another context than the one that it passed with", async () => {
  const bought = [];
  const { schema, run } = build("type Mutation { first: Int, buy(seats: Int @constraint(withinPlan: true)): Int }", {
    ...options,
    resolvers: { Mutation: { first: () => 1, buy: (_, { seats }) => bought.push(seats) } },
  });
  replaceContext(schema.getMutationType().getFields().buy, () => ({ plan: 1 }));
  const result = await run("mutation { first buy(seats: 5) }", {}, { plan: 9 });
  expect([violationsIn(result), bought]).toEqual([["seats withinPlan"], []]);
});
