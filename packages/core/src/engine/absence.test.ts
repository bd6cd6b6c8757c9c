import { describe, expect, test } from "vitest";
import { z } from "zod";
import { field, rules, schemaOf } from "../classes/index.js";
import * as p from "../index.js";
import { codes, codesAsync } from "../testing/harness.js";

const company = p.when({ kind: "company" }, { vat: [p.notBlank()] });

describe.each([
  ["sync", (schema) => p.fromStandard(schema)],
  ["async", (schema) => p.fromStandard(schema.refine(async () => true)).async()],
])("with a %s wrapped schema", (_, wrap) => {
  test("a patch's condition is decided by the default inside it", async () => {
    const Patch = p
      .object({ kind: wrap(z.string().default("company")), vat: p.string().optional() }, company)
      .partial();
    expect(await codesAsync(Patch, { vat: "" })).toEqual(["vat notBlank"]);
    expect((await p.validateAsync(Patch, { vat: "DE1" })).value).toEqual({ vat: "DE1" });
  });

  test("a default that .extend gives a patch makes a rule's other fields required, whatever holds it", async () => {
    const fits = p.check(({ name, max }) => name.length <= max, { reads: ["max", "name"] });
    const Patch = p.object({ name: p.string(), max: p.integer() }, fits).partial();
    const five = p.integer().default(5);
    for (const max of [five, five.transform(Number), p.lazy(() => five), wrap(z.number().default(5))]) {
      expect(await codesAsync(Patch.extend({ max }), {})).toEqual(["name required"]);
      expect(await codesAsync(Patch.extend({ max }), { name: "longer" })).toEqual(["check"]);
    }
    expect(await codesAsync(Patch.extend({ max: wrap(z.number().optional()) }), {})).toEqual([]);
  });

  test("a patch's condition asks for its required target, and checks its default", async () => {
    const patchOf = (vat) => p.object({ kind: p.string(), vat: wrap(vat) }, company).partial();
    expect(await codesAsync(patchOf(z.string()), { kind: "company" })).toEqual(["vat required"]);
    expect(await codesAsync(patchOf(z.string()), { kind: "person" })).toEqual([]);
    expect(await codesAsync(patchOf(z.string().default(" ")), { kind: "company" })).toEqual(["vat notBlank"]);
    expect(await codesAsync(patchOf(z.string().default("DE1")), { kind: "company" })).toEqual([]);
  });

  test("a patch's rule sees the output for a default", async () => {
    const seen = [];
    const rule = p.check((value) => seen.push(value) > 0, { reads: ["a", "b"] });
    const Patch = p.object({ a: p.string(), b: wrap(z.string().transform(Number)).default("7") }, rule).partial();
    expect((await p.validateAsync(Patch, { a: "x" })).value).toEqual({ a: "x" });
    expect(seen).toEqual([{ a: "x", b: 7 }]);
  });

  test("an output of undefined gets the default, or is required", async () => {
    const Dropping = wrap(z.string().transform((text) => text.toUpperCase() || undefined));
    expect((await p.validateAsync(Dropping.default("x"), "")).value).toBe("X");
    expect(await codesAsync(p.object({ a: Dropping }).required(), { a: "" })).toEqual(["a required"]);
  });
});

test("a patch's condition is decided by the default of a union's member", () => {
  const kind = p.union([p.integer(), p.string().default("company")]);
  expect(codes(p.object({ kind, vat: p.string().optional() }, company).partial(), { vat: "" })).toEqual([
    "vat notBlank",
  ]);
});

test("a later step checks an absent value that passes a transform by", () => {
  const Later = p.group("Later", { extends: [] });
  const Text = p
    .string(p.notBlank({ groups: [Later] }))
    .convertGroups([{ from: p.Default, to: p.sequence("InTurn", [p.Default, Later]) }]);
  expect(codes(Text.optional(), undefined)).toEqual(["notBlank"]);
  expect(codes(Text.transform((text) => text).optional(), undefined)).toEqual(["notBlank"]);
});

test("a default stands in for what a transform drops, since the type has no undefined", () => {
  const Dropping = p.string().transform((text) => text || undefined);
  expect(p.assertValid(Dropping.default("x"), "")).toBe("x");
  expect(
    p.assertValid(
      p.lazy(() => Dropping).defaultWith(() => "y"),
      "",
    ),
  ).toBe("y");
  expect(p.assertValid(Dropping.default("x").optional(), "")).toBe(undefined);
  expect(p.assertValid(p.object({ a: Dropping.default("") }), {})).toEqual({});
});

test("extend refuses a field that would switch a condition off", () => {
  const Customer = p.object({ kind: p.enumOf(["person", "company"]), vat: p.string().optional() }, company);
  for (const kind of [p.literal("person"), p.integer(), p.string().pipe(p.literal("x")), p.union([p.boolean()])]) {
    expect(() => Customer.extend({ kind })).toThrow("when: the new kind can never be company");
  }
  for (const kind of [p.string(), p.literal("company"), p.integer().transform(String)]) {
    expect(codes(Customer.extend({ kind }), {})).toEqual(["kind required"]);
  }
});

test("a batch validator that rewrites its list in place still refuses", async () => {
  const shouting = async (values) => {
    for (const [at, value] of values.entries()) values[at] = value.toUpperCase();
    return values.map((value) => value !== "BAD");
  };
  const known = p.defineConstraint({ name: "known", mode: "batch", validatedBy: { string: () => shouting } });
  expect(await codesAsync(p.array(p.string(known())), ["ok", "bad", "OK"])).toEqual(["[1] known"]);
});

test("an async rule before a transform puts no limit on what unknown() holds", async () => {
  const deep = Array.from({ length: 50_000 }).reduce((inner) => ({ inner }), {});
  const Stored = p
    .object(
      { data: p.unknown() },
      p.checkAsync(async () => true),
    )
    .transform(() => "stored");
  expect((await p.validateAsync(Stored, { data: deep })).value).toBe("stored");
});

test("a constraint of your own can guard its contents from look-ups, and a name does not", async () => {
  const listOf = (definition) =>
    p.array(
      p.string(p.checkAsync(async () => false)),
      p.defineConstraint({ ...definition, reads: [], validatedBy: { array: () => () => false } })(),
    );
  expect(await codesAsync(listOf({ name: "few", guardsContents: true }), ["a"])).toEqual(["few"]);
  expect(await codesAsync(listOf({ name: "size" }), ["a"])).toEqual(["[0] check", "size"]);
});

describe("JSON Schema is not stricter than Proviso for", () => {
  test("a field that a transform fills in", () => {
    const name = p
      .string()
      .optional()
      .transform((text) => text ?? "anonymous")
      .with(p.notBlank());
    expect(p.toJsonSchema(p.object({ name })).required).toBe(undefined);
  });

  test("the size of an object that strips keys, or fills them in", () => {
    const boundsOf = (schema) => {
      const { minProperties, maxProperties } = p.toJsonSchema(schema);
      return [minProperties, maxProperties];
    };
    const Pair = p.object({ a: p.string().optional(), b: p.string().optional() }, p.size({ min: 1, max: 1 }));
    expect(boundsOf(Pair)).toEqual([undefined, undefined]);
    expect(boundsOf(Pair.unknownKeys("reject"))).toEqual([1, 1]);
    expect(boundsOf(Pair.extend({ a: p.string().default("") }).unknownKeys("reject"))).toEqual([undefined, undefined]);
  });

  test("a number key with an exponent", () => {
    const { pattern } = p.toJsonSchema(p.record(p.number(), p.string())).propertyNames;
    expect([1e-7, 1e21, -0.5, "x"].map((key) => new RegExp(pattern).test(`${key}`))).toEqual([true, true, true, false]);
  });
});

test("a subclass cannot replace a field so that its parent's condition is off", () => {
  class Customer {}
  class Person extends Customer {}
  field(p.string())(Customer.prototype, "kind");
  field(p.string().optional())(Customer.prototype, "vat");
  rules(company)(Customer);
  field(p.literal("person"))(Person.prototype, "kind");
  expect(() => schemaOf(Person)).toThrow("when: the new kind can never be company");
});

test("a default behind a lazy stays out of a patch whose field is required again", () => {
  const Member = p.object({ role: p.lazy(() => p.string().default("member").transform(String)) });
  expect(p.assertValid(Member.required(), {})).toEqual({ role: "member" });
  expect(codes(Member.partial().required(), {})).toEqual(["role required"]);
  expect(
    codes(
      p
        .object({ role: p.lazy(() => p.string().default("a")) })
        .partial()
        .required(),
      {},
    ),
  ).toEqual(["role required"]);
});
