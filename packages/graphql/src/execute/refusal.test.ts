import { makeExecutableSchema } from "@graphql-tools/schema";
import { wrapSchema } from "@graphql-tools/wrap";
import { max, ValidationError, violation } from "@proviso/core";
import { getNamedType, graphql, isUnionType, parse, subscribe } from "graphql";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { constraintDirective } from "../index.js";
import { executors } from "../testing/executors.js";
import { build, couponLookup, crashes, sent, violationsIn } from "../testing/harness.js";

const SDL = `
  type UserError { code: String!, path: [String!]!, message: String! }
  type Payload { id: ID, heldBack: Boolean, userErrors: [UserError!]! }
  type Order { id: ID! }
  type Invalid { userErrors: [UserError!]!, heldBack: Boolean! }
  union Result = Order | Invalid
  type Shop { quote(n: Int @constraint(min: 1)): Payload }
  type Query { shops: [Shop] }
  type Mutation {
    pay(n: Int! @constraint(min: 1)): Payload!
    order(code: String! @constraint(knownCoupon: true)): Result!
    reserve: Payload!
    plain(n: Int @constraint(min: 1)): Int
    strict: Int!
    crash(v: String @constraint(crashes: true)): Payload
  }`;

function resolveRefusal({ violations, heldBack, info }) {
  const type = getNamedType(info.returnType);
  if (isUnionType(type)) return { __typename: "Invalid", userErrors: violations, heldBack };
  return type.name === "Payload" ? { userErrors: violations, heldBack } : undefined;
}

function api(options, prepare = (schema) => schema) {
  const ran = [];
  const constraints = [couponLookup().knownCoupon, crashes];
  const { typeDefs, transform, withViolations } = constraintDirective({ constraints, resolveRefusal, ...options });
  const giving = (name, value) => () => ran.push(name) && value;
  const done = { id: 1, userErrors: [] };
  const resolvers = {
    Shop: { quote: giving("quote", done) },
    Query: { shops: () => [{}, {}] },
    Mutation: {
      pay: giving("pay", done),
      order: giving("order", { __typename: "Order", id: 2 }),
      plain: giving("plain", 3),
      strict: giving("strict", 4),
      crash: giving("crash", done),
      reserve: withViolations(async () => {
        throw new ValidationError([violation(max(3), ["seats"])]);
      }),
    },
  };
  return { ran, schema: transform(prepare(makeExecutableSchema({ typeDefs: [typeDefs, SDL], resolvers }))) };
}

const ERRORS = "heldBack userErrors { code path }";
const pay = (n) => `pay(n: ${n}) { id ${ERRORS} }`;
const order = (code) => `order(code: "${code}") { __typename ... on Invalid { ${ERRORS} } }`;
const tooLow = { heldBack: false, userErrors: [{ code: "min", path: ["n"] }] };
const unknownCode = { __typename: "Invalid", heldBack: false, userErrors: [{ code: "knownCoupon", path: ["code"] }] };
const heldBack = { heldBack: true, userErrors: [] };

describe.each(executors)("resolveRefusal on $name", ({ start }) => {
  const { schema, ran } = api();
  const server = {};
  beforeAll(async () => void Object.assign(server, await start(schema)));
  afterAll(() => server.close());

  it.each([
    ["answers with userErrors", `mutation { ${pay(0)} }`, { pay: { id: null, ...tooLow } }, []],
    ["answers with a member of a union", `mutation { ${order("X")} }`, { order: unknownCode }, []],
    [
      "leaves valid fields alone",
      `mutation { ${pay(1)} ${order("A")} }`,
      { pay: { id: "1", heldBack: null, userErrors: [] }, order: { __typename: "Order" } },
      ["pay", "order"],
    ],
    [
      "holds back the fields before and after a refused one",
      `mutation { a: ${pay(1)} ${order("X")} b: ${pay(1)} }`,
      { a: { id: null, ...heldBack }, order: unknownCode, b: { id: null, ...heldBack } },
      [],
    ],
    [
      "gives each refused field its own violations",
      `mutation { ${pay(0)} ${order("X")} }`,
      { pay: { id: null, ...tooLow }, order: unknownCode },
      [],
    ],
    [
      "answers for each parent of a nested field",
      `{ shops { quote(n: 0) { ${ERRORS} } } }`,
      { shops: [{ quote: tooLow }, { quote: tooLow }] },
      [],
    ],
    [
      "gets what withViolations catches",
      `mutation { reserve { ${ERRORS} } }`,
      { reserve: { heldBack: false, userErrors: [{ code: "max", path: ["seats"] }] } },
      [],
    ],
  ])("%s", async (_, source, data, resolvers) => {
    // Mercurius compiles a document when it is sent again.
    for (let time = 0; time < 3; time++) {
      ran.length = 0;
      expect([await server.ask(source), ran]).toEqual([[{ data }], resolvers]);
    }
  });

  it("keeps the error where it gives undefined", async () => {
    ran.length = 0;
    const [result] = await server.ask(`mutation { ${pay(1)} plain(n: 0) }`);
    expect([result.data, violationsIn(result), ran]).toEqual([
      { pay: { id: null, ...heldBack }, plain: null },
      ["n min"],
      [],
    ]);
  });
});

describe("resolveRefusal", () => {
  async function ask(source, options, prepare) {
    const { schema, ran } = api(options, prepare);
    const result = await graphql({ schema, source, contextValue: { user: "ada" } });
    expect(ran).toEqual([]);
    return result;
  }

  it("gets the context, and violations without the rejected value", async () => {
    const given = [];
    await ask("mutation { plain(n: -7) }", { expose: ["attributes"], resolveRefusal: (one) => void given.push(one) });
    expect(given).toMatchObject([{ context: { user: "ada" }, info: { fieldName: "plain" }, heldBack: false }]);
    expect(given[0].violations).toStrictEqual([
      { code: "min", path: ["n"], message: "must be at least 1", severity: "error", attributes: { value: 1 } },
    ]);
    expect(given[0].violations[0].value).toBeUndefined();
  });

  it.each([
    [() => null, null, []],
    [async () => 0, 0, []],
    [async () => undefined, null, ["n min"]],
  ])("may give null, or a promise (%#)", async (resolveRefusal, plain, violations) => {
    const result = await ask("mutation { plain(n: 0) }", { resolveRefusal });
    expect([result.data.plain, violationsIn(result)]).toEqual([plain, violations]);
  });

  it.each([() => JSON.parse("hunter2"), async () => JSON.parse("hunter2")])(
    "is a hidden fault if it fails (%#)",
    async (resolveRefusal) => {
      const { errors } = await ask("mutation { plain(n: 0) }", { resolveRefusal });
      expect(errors.map(({ message }) => message)).toEqual(["Validation could not be completed"]);
    },
  );

  it("is asked neither about a fault nor about the fields that it holds back", async () => {
    const { data, errors } = await ask(`mutation { crash(v: "a") { id } ${pay(1)} }`);
    expect([data, errors.map(({ message }) => message)]).toEqual([
      null,
      ["The validator of crashes at v threw an error", "Not run, because the arguments of crash could not be checked"],
    ]);
  });

  it("still tells the violations if a non-null field that it passes over ends the mutation", async () => {
    const result = await ask(`mutation { strict ${pay(0)} }`);
    expect([result.data, violationsIn(result)]).toEqual([null, ["n min"]]);
  });

  it("answers for a gateway's root field, but not with the violations of a field below it", async () => {
    const wrapped = (schema) => wrapSchema({ schema });
    expect(sent(await ask(`mutation { ${pay(0)} }`, {}, wrapped))).toEqual({ data: { pay: { id: null, ...tooLow } } });
    const below = await ask("{ shops { quote(n: 0) { id } } }", { resolveRefusal: () => [] }, wrapped);
    expect([below.data.shops, violationsIn(below)]).toEqual([null, ["n min"]]);
  });

  it("leaves a refused subscription its error", async () => {
    const { schema } = build("type Subscription { s(n: Int @constraint(min: 1)): Int }", { resolveRefusal: () => 1 });
    expect(violationsIn(await subscribe({ schema, document: parse("subscription { s(n: 0) }") }))).toEqual(["n min"]);
  });
});
