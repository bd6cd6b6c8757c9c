import { createValidator, file, negotiateLocale, object } from "@proviso/core";
import { fileExtension, fileSize, fileType } from "@proviso/core/files";
import de from "@proviso/core/locales/de";
import { parse } from "graphql";
import { describe, expect, it, onTestFinished } from "vitest";
import { constraintDirective } from "./index.js";
import { build, counter, couponLookup, crashes, violationsIn } from "./testing/harness.js";
import { isGraphql16, send, serveApollo, serveYoga } from "./testing/servers.js";

async function started(starting) {
  const { url, close } = await starting;
  onTestFinished(close);
  return url;
}

const startYoga = (schema, logged) => started(serveYoga(schema, logged));
const startApollo = (schema, logged) => started(serveApollo(schema, logged));

async function shop(start) {
  const orders = [];
  const logged = [];
  const { knownCoupon, lookups } = couponLookup();
  const { counted, seen } = counter();
  const validator = createValidator({ bundles: [de] });
  const { schema } = build(
    `input Line { qty: Int! @constraint(min: 1), coupon: String @constraint(knownCoupon: true) }
    type Item { price(currency: String @constraint(counted: true)): Int }
    type Query {
      items: [Item]
      broken(v: String @constraint(crashes: true)): Int
      leak: String @constraint(maxLength: 3)
      claim(name: String @constraint(notContains: "admin", payload: { status: 409 })): Int
    }
    type Mutation { order(lines: [Line!]!): Int }
    type Subscription { count(name: String @constraint(counted: true)): Int }`,
    {
      validator,
      constraints: [knownCoupon, counted, crashes],
      locale: ({ language }) => negotiateLocale(language, validator.locales),
      resolvers: {
        Query: { leak: () => "hunter2", items: () => [{ price: 1 }, { price: 2 }] },
        Mutation: { order: (_, { lines }) => orders.push(lines) },
        Subscription: {
          count: {
            async *subscribe() {
              yield* [{ count: 1 }, { count: 2 }];
            },
          },
        },
      },
    },
  );
  const url = await start(schema, logged);
  const ask = async (...request) => (await send(url, ...request)).json();
  return { url, ask, orders, logged, lookups, seen };
}

const ORDER = "mutation ($lines: [Line!]!) { order(lines: $lines) }";

for (const [name, start, runs] of [
  ["Yoga", startYoga, true],
  ["Apollo Server", startApollo, isGraphql16],
]) {
  describe.runIf(runs)(`over HTTP on ${name}`, () => {
    it("runs a valid order, with one look-up for all its lines", async () => {
      const { ask, lookups } = await shop(start);
      const lines = Array.from({ length: 50 }, () => ({ qty: 1, coupon: "A" }));
      expect(await ask(ORDER, { lines })).toEqual({ data: { order: 1 } });
      expect(lookups).toEqual([["A"]]);
    });

    it("refuses a bad one with its violations, in the client's language", async () => {
      const { ask, orders } = await shop(start);
      const { errors } = await ask(ORDER, { lines: [{ qty: 0 }] }, { "accept-language": "de-CH" });
      const message = expect.stringContaining("mindestens 1");
      const violations = [{ code: "min", path: ["lines", 0, "qty"], message, severity: "error" }];
      expect(errors).toMatchObject([{ message, path: ["order"], extensions: { code: "BAD_USER_INPUT", violations } }]);
      expect(orders).toEqual([]);
    });

    it("runs neither of two mutations when the second is invalid, each time that the document is sent", async () => {
      const { ask, orders } = await shop(start);
      const both =
        "mutation ($c: String) { __typename, a: order(lines: { qty: 1 }), b: order(lines: { qty: 1, coupon: $c }) }";
      expect(violationsIn(await ask(both, { c: "X" }))).toEqual(["lines[0].coupon knownCoupon"]);
      expect((await ask(both, { c: "A" })).data).toEqual({ __typename: "Mutation", a: 1, b: 2 });
      expect(violationsIn(await ask(both, { c: "X" }))).toEqual(["lines[0].coupon knownCoupon"]);
      expect(orders).toHaveLength(2);
    });

    it("checks a nested field once for each request", async () => {
      const { ask, seen } = await shop(start);
      for (const _ of [1, 2]) await ask('{ items { price(currency: "NOK") } }');
      expect(seen).toEqual(["NOK", "NOK"]);
    });

    it("answers with a payload's status", async () => {
      const response = await send((await shop(start)).url, '{ claim(name: "admin") }');
      expect([response.status, violationsIn(await response.json())]).toEqual([409, ["name notContains"]]);
    });

    it("logs why a validator failed, and tells the client nothing", async () => {
      const { ask, logged } = await shop(start);
      const result = await ask('{ broken(v: "x") }');
      expect(result.errors[0].extensions.code).toBe("INTERNAL_SERVER_ERROR");
      expect(JSON.stringify(result)).not.toContain("hunter2");
      expect(logged[0].originalError.cause.message).toBe("password=hunter2 refused by db");
    });

    it("hides a bad return value", async () => {
      const result = await (await shop(start)).ask("{ leak }");
      expect(result.errors[0].extensions.code).toBe("INTERNAL_SERVER_ERROR");
      expect(JSON.stringify(result)).not.toMatch(/hunter2|violations|at most/);
    });

    it("refuses a subscription's bad argument", async () => {
      const { ask } = await shop(start);
      const result = await ask(
        'subscription { count(name: "bad") }',
        {},
        { accept: "application/json, text/event-stream" },
      );
      expect(violationsIn(result)).toEqual(["name counted"]);
    });
  });
}

it("streams a subscription's events from Yoga after one check", async () => {
  const { url, seen } = await shop(startYoga);
  const response = await send(url, 'subscription { count(name: "a") }', {}, { accept: "text/event-stream" });
  expect((await response.text()).match(/"count":\d/g)).toEqual(['"count":1', '"count":2']);
  expect(seen).toEqual(["a"]);
});

it("checks a nested field once for each event that Yoga streams", async () => {
  const { counted, seen } = counter();
  const rows = {
    async *subscribe() {
      for (const price of [1, 2]) yield { rows: [{ price }, { price }] };
    },
  };
  const { schema } = build(
    `type Row { price(currency: String @constraint(counted: true)): Int }
    type Subscription { rows(room: String @constraint(counted: true)): [Row] }`,
    { constraints: [counted], resolvers: { Subscription: { rows } } },
  );
  const query = 'subscription { rows(room: "a") { price(currency: "NOK") } }';
  await (await send(await startYoga(schema, []), query, {}, { accept: "text/event-stream" })).text();
  expect(seen).toEqual(["a", "NOK", "NOK"]);
});

describe.each([
  [
    "directives",
    'cv: File! @constraint(fileSize: { max: 200000 }, fileExtension: { allowed: "pdf" }, fileType: { allowed: "application/pdf" })',
    {},
  ],
  [
    "inputs",
    "cv: File!",
    {
      Form: object({
        cv: file(
          fileSize({ max: 200_000 }),
          fileExtension({ allowed: ["pdf"] }),
          fileType({ allowed: ["application/pdf"] }),
        ),
      }),
    },
  ],
])("an upload to Yoga under %s", (_, field, inputs) => {
  async function upload(content, name) {
    const { schema } = build(`scalar File input Form { ${field} } type Mutation { apply(form: Form!): String }`, {
      inputs,
      constraints: [fileSize, fileExtension, fileType],
      resolvers: { Mutation: { apply: (_, { form }) => form.cv.text() } },
    });
    const body = new FormData();
    const query = "mutation ($cv: File!) { apply(form: { cv: $cv }) }";
    body.set("operations", JSON.stringify({ query, variables: { cv: null } }));
    body.set("map", '{ "0": ["variables.cv"] }');
    body.set("0", new File([content], name, { type: "application/pdf" }));
    return (await fetch(await startYoga(schema, []), { method: "POST", body })).json();
  }

  it.each([0, 150_000])("reaches the resolver whole, with %i bytes after its header", async (length) => {
    const content = `%PDF-1.7\n${"x".repeat(length)}`;
    expect(await upload(content, "cv.pdf")).toEqual({ data: { apply: content } });
  });

  it("is refused for its size, name or content", async () => {
    expect(violationsIn(await upload("x".repeat(200_001), "cv.exe"))).toEqual([
      "form.cv fileSize",
      "form.cv fileExtension",
    ]);
    expect(violationsIn(await upload("MZ", "cv.pdf"))).toEqual(["form.cv fileType"]);
  });
});

it.runIf(isGraphql16)("keeps a subgraph's entities, references and SDL", async () => {
  const { buildSubgraphSchema } = await import("@apollo/subgraph");
  const { typeDefs, transform } = constraintDirective();
  const sdl = `extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key"])
    type User @key(fields: "id") {
      id: ID!
      name(width: Int @constraint(min: 1, payload: { hint: "wider" }), site: String @constraint(url: {})): String
    }
    type Query { me: User }`;
  const resolvers = { User: { __resolveReference: ({ id }) => ({ id, name: `User ${id}` }) } };
  const url = await startApollo(transform(buildSubgraphSchema({ typeDefs: [parse(typeDefs), parse(sdl)], resolvers })));
  const ask = async (query) => (await send(url, query)).json();
  const entity = (args) =>
    ask(`{ _entities(representations: [{ __typename: "User", id: "7" }]) { ... on User { name(${args}) } } }`);
  expect(await entity("width: 1")).toEqual({ data: { _entities: [{ name: "User 7" }] } });
  expect(violationsIn(await entity('width: 0, site: "x"'))).toEqual(["width min", "site url"]);
  expect((await ask("{ _service { sdl } }")).data._service.sdl).toContain('@key(fields: "id")');
});
