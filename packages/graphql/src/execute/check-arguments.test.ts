import {
  constrained,
  createValidator,
  Default,
  defineConstraint,
  group,
  integer,
  min,
  object,
  sequence,
} from "@proviso/core";
import de from "@proviso/core/locales/de";
import ja from "@proviso/core/locales/ja";
import { buildSchema, execute, GraphQLError, graphql, parse, versionInfo } from "graphql";
import { describe, expect, it } from "vitest";
import { constraintDirective, warningsOf } from "../index.js";
import { build, counter, couponLookup, crashes, sent, violationsIn } from "../testing/harness.js";

const positive = "type Query { f(n: Int @constraint(min: 1)): Boolean }";

describe("a query", () => {
  it.each([
    "{ __typename, f(n: 0) }",
    "{ ... { f(n: 0) } }",
    "fragment F on Query { f(n: 0) } query { ...F }",
    "{ other: f(n: 0) @skip(if: false) }",
    "query ($n: Int = 0) { f(n: $n) }",
  ])("is checked in %s", async (source) => {
    expect(await build(positive).violations(source)).toEqual(["n min"]);
  });

  it("runs its valid fields, and does not check a skipped one", async () => {
    const result = await build(positive).run("{ a: f(n: 1), b: f(n: 0), c: f(n: 0) @skip(if: true) }");
    expect(result.data).toEqual({ a: true, b: null });
    expect(violationsIn(result)).toEqual(["n min"]);
  });
});

describe("a field with many parents", () => {
  const sdl = `interface Named { name(style: String @constraint(counted: true)): String }
    type Cat implements Named { name(style: String @constraint(counted: true)): String }
    type Dog implements Named { name(style: String @constraint(maxLength: 4)): String }
    type Query { cats: [Cat], pets: [Named] }`;
  const pet = (__typename) => ({ __typename, name: __typename });
  const resolvers = { Query: { cats: () => Array(50).fill(pet("Cat")), pets: () => [pet("Cat"), pet("Dog")] } };
  const api = () => {
    const { counted, seen } = counter();
    return { seen, ...build(sdl, { resolvers, constraints: [counted] }) };
  };

  it("is checked once for each use in each execution", async () => {
    const { run, seen } = api();
    await run('{ cats { a: name(style: "a"), b: name(style: "b") } }');
    await run('{ cats { a: name(style: "a") } }');
    expect(seen).toEqual(["a", "b", "a"]);
  });

  it("is held to its interface's rules in every implementation", async () => {
    const { errors } = await api().run('{ pets { name(style: "bad") } }');
    expect(errors.map(({ path, message }) => [path[1], message])).toEqual([
      [0, "style: is bad"],
      [1, "style: is bad"],
    ]);
  });

  it("is held to an implementation's own rules there only", async () => {
    const { data } = await api().run('{ pets { name(style: "longer") } }');
    expect(data.pets).toEqual([{ name: "Cat" }, { name: null }]);
  });

  it("shares one look-up", async () => {
    const { knownCoupon, lookups } = couponLookup();
    const { run } = build(sdl.replaceAll("counted", "knownCoupon"), { resolvers, constraints: [knownCoupon] });
    const { data } = await run('{ cats { name(style: "A") } }');
    expect([data.cats[49].name, lookups]).toEqual(["Cat", [["A"]]]);
  });

  it.runIf(versionInfo.major >= 17)("is checked for each value of an experimental fragment argument", () => {
    const source = `{ a: pets { ...F(s: "ok") }, b: pets { ...F(s: "bad") } } fragment F($s: String) on Cat { name(style: $s) }`;
    const document = parse(source, { experimentalFragmentArguments: true });
    expect(execute({ schema: api().schema, document }).errors.map(({ path }) => path)).toEqual([["b", 0, "name"]]);
  });
});

describe("groups", () => {
  const OnUpdate = group("OnUpdate", { extends: [Default] });
  const Lookups = group("Lookups", { extends: [] });
  const knownGroups = [OnUpdate, Lookups, sequence("CheapFirst", [Default, Lookups])];
  const sdl = `input Food {
      id: ID @constraint(notNull: true, groups: ["OnUpdate"])
      name: String @constraint(minLength: 2)
      coupon: String @constraint(knownCoupon: true, groups: "Lookups")
    }
    type Query {
      add(food: Food): Boolean
      update(food: Food): Boolean @validated(groups: ["OnUpdate"])
      swap(old: Food @validated(groups: ["OnUpdate"]), new: Food): Boolean @validated(groups: ["Default"])
      buy(food: Food): Boolean @validated(groups: ["CheapFirst"])
    }`;
  const api = (options) => {
    const { knownCoupon, lookups } = couponLookup();
    return { lookups, ...build(sdl, { knownGroups, constraints: [knownCoupon], ...options }) };
  };

  it("come from the argument, else the field, else the options", async () => {
    expect(await api().violations('{ add(food: { name: "x" }) }')).toEqual(["food.name size"]);
    expect(await api().violations('{ update(food: { name: "x" }) }')).toEqual(["food.id notNull", "food.name size"]);
    const { violations } = api({ groups: [OnUpdate] });
    expect(await violations("{ add(food: {}) }")).toEqual(["food.id notNull"]);
    expect(await violations('{ swap(old: {}, new: { name: "x" }) }')).toEqual(["old.id notNull", "new.name size"]);
  });

  it("can be a sequence", async () => {
    const { violations, lookups } = api();
    expect(await violations('{ buy(food: { name: "x", coupon: "X1" }) }')).toEqual(["food.name size"]);
    expect(await violations('{ buy(food: { name: "xy", coupon: "X2" }) }')).toEqual(["food.coupon knownCoupon"]);
    expect(lookups).toEqual([["X2"]]);
  });

  it("leave a field synchronous if they hold no async constraint", () => {
    const { schema, rootValue } = api();
    expect(execute({ schema, rootValue, document: parse('{ add(food: { coupon: "X" }) }') }).data).toEqual({
      add: true,
    });
  });
});

describe("the context", () => {
  const inPlan = defineConstraint({
    name: "inPlan",
    mode: "async",
    message: "{max.message}",
    validatedBy: {
      number: () => async (seats, context) => {
        const limit = await context.services.seats();
        context.addMessageParameter("value", limit);
        return seats <= limit;
      },
    },
  });
  const sdl = "type Query { f(seats: Int @constraint(inPlan: true)): Boolean }";

  it("gives simultaneous requests their own services and language", async () => {
    const { run } = build(sdl, {
      constraints: [inPlan],
      validator: createValidator({ bundles: [de, ja] }),
      services: ({ plan }) => ({ seats: async () => plan }),
      locale: ({ language }) => language,
    });
    const contexts = [
      { plan: 5, language: "de" },
      { plan: 6, language: "ja" },
      { plan: 9, language: "de" },
    ];
    const results = await Promise.all(contexts.map((context) => run("{ f(seats: 8) }", {}, context)));
    expect(results.map(({ errors }) => errors?.[0].message)).toEqual([
      expect.stringMatching(/höchstens 5/),
      expect.stringMatching(/6\s?以下/),
      undefined,
    ]);
  });

  it("can give null for the locale", async () => {
    const validator = createValidator({ bundles: [de], locale: "de" });
    const { errors } = await build(positive, { validator, locale: () => null }).run("{ f(n: 0) }");
    expect(errors[0].message).toContain("mindestens 1");
  });

  it("is the services unless they are given", async () => {
    const { violations } = build(sdl, { constraints: [inPlan] });
    expect(await violations("{ f(seats: 8) }", {}, { seats: () => 5 })).toEqual(["seats inPlan"]);
  });

  it.runIf(versionInfo.major >= 17)("lets a validator see that the request was abandoned", async () => {
    const controller = new AbortController();
    const seen = [];
    const watches = defineConstraint({
      name: "watches",
      mode: "async",
      validatedBy: {
        number:
          () =>
          async (_, { signal }) => {
            await null;
            controller.abort();
            return !!seen.push(signal.aborted);
          },
      },
    });
    const { schema, rootValue } = build(sdl.replace("inPlan", "watches"), { constraints: [watches] });
    const document = parse("{ f(seats: 1) }");
    await expect(execute({ schema, rootValue, document, abortSignal: controller.signal })).rejects.toThrow();
    expect(seen).toEqual([true]);
  });
});

describe("warnings", () => {
  it("reach the resolver whose arguments they are about, and refuse nothing", async () => {
    const resolvers = { Mutation: { f: (_, __, ___, info) => warningsOf({ ...info }).map(({ message }) => message) } };
    const { run } = build(
      'type Mutation { f(n: Int @constraint(max: 9, payload: { severity: "warning" })): [String] }',
      { resolvers },
    );
    expect(sent(await run("mutation { a: f(n: 10), b: f(n: 1) }"))).toEqual({
      data: { a: ["must be at most 9"], b: [] },
    });
  });
});

describe("errors", () => {
  it("never quote the rejected value", async () => {
    const { run } = build("type Query { f(password: String @constraint(minLength: 12)): Boolean }");
    const result = await run("query ($p: String) { f(password: $p) }", { p: "hunter2" });
    expect(violationsIn(result)).toEqual(["password size"]);
    expect(JSON.stringify(result) + result.errors[0].stack).not.toContain("hunter2");
  });

  it("carry attributes and payloads when told to", async () => {
    const { run } = build('type Query { f(n: Int @constraint(min: 1, payload: { hint: ["a"] })): Boolean }', {
      expose: ["attributes", "payload"],
    });
    const [violation] = (await run("{ f(n: 0) }")).errors[0].extensions.violations;
    expect(violation).toMatchObject({ attributes: { value: 1 }, payload: { hint: ["a"] } });
  });

  it("take the shape that formatError gives them", async () => {
    const formatError = (error, { violations, context }) =>
      new GraphQLError(`${context.id} ${error.message}`, { extensions: { rules: violations.map(({ code }) => code) } });
    const { errors } = sent(await build(positive, { formatError }).run("{ f(n: 0) }", {}, { id: 7 }));
    expect(errors).toMatchObject([{ message: "7 n: must be at least 1", path: ["f"], extensions: { rules: ["min"] } }]);
  });

  it.each([
    ["a validator", {}],
    [
      "the services function",
      {
        services() {
          throw new Error("password=hunter2 refused by db");
        },
      },
    ],
  ])("keep what %s threw for the logs only", async (_, options) => {
    const sdl = "type Query { f(v: String @constraint(crashes: true)): Boolean }";
    const { run, calls } = build(sdl, { constraints: [crashes], ...options });
    const result = await run('{ f(v: "x") }');
    expect(JSON.stringify(result)).not.toMatch(/hunter2|BAD_USER_INPUT/);
    expect(result.errors[0].originalError.cause.message).toBe("password=hunter2 refused by db");
    expect(calls).toEqual([]);
  });
});

describe("withViolations", () => {
  const { withViolations } = constraintDirective();
  const half = constrained((n) => n - 5, { parameters: object({ n: integer(min(1)) }), returns: integer(min(0)) });
  const rootValue = { now: withViolations(({ n }) => half(n)), later: withViolations(async ({ n }) => half(n)) };
  const schema = buildSchema("type Query { now(n: Int): Int, later(n: Int): Int }");

  it("turns a resolver's ValidationError into a refusal", async () => {
    const result = await graphql({ schema, rootValue, source: "{ now(n: 0), later(n: 0), ok: now(n: 6) }" });
    expect([violationsIn(result), result.data.ok]).toEqual([["n min", "n min"], 1]);
  });

  it("leaves a ReturnValueError a server fault", async () => {
    const { errors } = sent(await graphql({ schema, rootValue, source: "{ now(n: 1) }" }));
    expect(errors.map(({ message, extensions }) => [message, extensions])).toEqual([
      ["The return value is not valid", undefined],
    ]);
  });
});
