import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import * as p from "../index.js";
import { codes, codesAsync, thrownBy } from "../testing/harness.js";

const fields = { kind: p.enumOf(["person", "company", "charity"]), vat: p.string().optional(), age: p.integer() };
const needsVat = p.when({ kind: "company" }, { vat: [p.notBlank(), p.size({ min: 3 })] });
const Customer = p.object(fields, needsVat);

test("each constraint reports its own code at its field, while the condition holds", () => {
  expect(codes(Customer, { kind: "person", vat: " ", age: 1 })).toEqual([]);
  expect(codes(Customer, { kind: "company", vat: " ", age: 1 })).toEqual(["vat notBlank", "vat size"]);
  expect(codes(Customer, { kind: "company", age: 1 })).toEqual(["vat notBlank"]);
  expect(codes(Customer, { kind: "company", vat: " ", age: 1 }, { failFast: true })).toEqual(["vat notBlank"]);
});

test("every field of the condition must have one of its values", () => {
  const schema = p.object(fields, p.when({ kind: ["company", "charity"], age: 0 }, { vat: [p.notNull()] }));
  const outcomes = [
    ["charity", 0],
    ["charity", 1],
    ["person", 0],
  ].map(([kind, age]) => codes(schema, { kind, age }));
  expect(outcomes).toEqual([["vat notNull"], [], []]);
});

test("a predicate gets the output and the context", () => {
  const isMinor = ({ age }, { services }) => age < services.adultAt;
  const schema = p.object(fields, p.when(isMinor, { vat: [p.isNull()] }));
  const sent = { kind: "person", vat: "x", age: "18" };
  expect([18, 21].map((adultAt) => codes(schema, sent, { coerce: true, services: { adultAt } }))).toEqual([
    [],
    ["vat isNull"],
  ]);
});

test("a wrong type skips only what would see it", () => {
  const schema = p.object(fields, p.when({ kind: "company" }, { vat: [p.notBlank()], age: [p.min(1)] }));
  expect(codes(schema, { kind: "company", age: "" })).toEqual(["age type", "vat notBlank"]);
  expect(codes(schema, { kind: "firm", age: 0 })).toEqual(["kind type"]);
  const byAge = (options) =>
    p.object(
      fields,
      p.when(({ age }) => age < 18, { vat: [p.notNull()] }, options),
    );
  expect(codes(byAge({ reads: ["age"] }), { age: 1 })).toEqual(["kind required", "vat notNull"]);
  expect(codes(byAge(), { age: 1 })).toEqual(["kind required"]);
});

test("the constraints keep their own groups and payloads, and wait for their steps", () => {
  const Late = p.group("Late", { extends: [] });
  const vat = [p.notBlank({ groups: [Late], payload: { status: 409 } })];
  const schema = p.object(fields, p.when({ kind: "company" }, { vat, age: [p.min(1)] }));
  const inTurn = { groups: [p.sequence("InTurn", [p.Default, Late])] };
  expect(codes(schema, { kind: "company", age: 1 })).toEqual([]);
  expect(p.statusOf(p.validate(schema, { kind: "company", age: 0 }, { groups: [Late] }).violations)).toBe(409);
  expect([0, 1].map((age) => codes(schema, { kind: "company", age }, inTurn))).toEqual([["age min"], ["vat notBlank"]]);
});

test("a batch is asked once, about the values for which the condition holds and that have no error", async () => {
  const lookUp = vi.fn(async (numbers) => numbers.map((vat) => vat === "known"));
  const known = p.defineConstraint({ name: "known", mode: "batch", validatedBy: { string: () => lookUp } });
  const schema = p.array(p.object(fields, p.when({ kind: "company" }, { vat: [p.notBlank(), known()] })));
  const rows = [
    ["company", "known"],
    ["person", "private"],
    ["company", "other"],
    ["company", " "],
  ];
  const sent = rows.map(([kind, vat]) => ({ kind, vat, age: 1 }));
  expect(await codesAsync(schema, sent)).toEqual(["[2].vat known", "[3].vat notBlank"]);
  expect(lookUp.mock.calls.map(([numbers]) => numbers)).toEqual([["known", "other"]]);
});

test("it waits for an async wrapped field", async () => {
  const kind = p.fromStandard(z.string().transform(async (text) => text.toLowerCase())).async();
  const vat = [p.size({ min: 3 }), p.checkAsync(async () => false)];
  const schema = p.object({ kind, vat: p.string() }, p.when({ kind: "company" }, { vat }));
  expect(await codesAsync(schema, { kind: "COMPANY", vat: "a" })).toEqual(["vat size"]);
  expect(await codesAsync(schema, { kind: "COMPANY", vat: "abc" })).toEqual(["vat check"]);
  expect(await codesAsync(schema, { kind: "PERSON", vat: "a" })).toEqual([]);
});

test("it works on a variant, on a transform's output, and inside another", () => {
  const members = ["a", "b"].map((is) => p.object({ is: p.literal(is), n: p.integer() }));
  const rule = p.when({ is: "a" }, { n: [p.min(1)] });
  expect(codes(p.variant("is", members, rule), { is: "a", n: 0 })).toEqual(["n min"]);
  expect(
    codes(
      p
        .integer()
        .transform((n) => ({ is: "a", n }))
        .with(rule),
      0,
    ),
  ).toEqual(["n min"]);
  const outer = p.object({ on: p.boolean(), inner: members[0] }, p.when({ on: true }, { inner: [rule] }));
  expect(codes(outer, { on: true, inner: { is: "a", n: 0 } })).toEqual(["inner.n min"]);
});

describe("in a patch", () => {
  const rule = p.when({ kind: "company" }, { vat: [p.notBlank()], age: [p.min(1)] });
  const Patch = p.object({ ...fields, note: p.string() }, rule).partial();

  test.each([
    [{ note: "" }, []],
    [{ vat: "" }, ["kind required"]],
    [{ kind: "person" }, []],
    [{ kind: "person", vat: "" }, []],
    [{ kind: "company" }, ["vat notBlank", "age required"]],
    [{ kind: "company", vat: "x", age: 0 }, ["age min"]],
  ])("%j gives %j", (patch, expected) => {
    expect(codes(Patch, patch)).toEqual(expected);
  });

  test("a default decides, and is not written", () => {
    const schema = p.object({ ...fields, kind: fields.kind.default("company") }, needsVat).partial();
    expect(codes(schema, { vat: "a" })).toEqual(["vat size"]);
    expect(p.assertValid(schema, { vat: "abc" })).toStrictEqual({ vat: "abc" });
  });
});

test("a predicate that throws, or gives no boolean, is the server's fault", () => {
  const run = (predicate) =>
    p.validate(p.object(fields, p.when(predicate, { vat: [p.notNull()] })), { kind: "person", age: 1 });
  expect(thrownBy(() => run(({ vat }) => vat.length > 0))).toMatchObject({
    name: "ValidatorError",
    cause: expect.any(TypeError),
  });
  expect(() => run(({ age }) => age)).toThrow("must return true or false");
  expect(() => run(async () => true)).toThrow("returned a promise");
});

test("a wrong declaration says what to change", () => {
  expect(() => p.object(fields, p.when({ knid: "company" }, { vat: [] }))).toThrow("when names the field knid");
  expect(() =>
    p.object(
      fields,
      p.when(() => true, { vta: [] }),
    ),
  ).toThrow("when names the field vta");
  expect(() => p.isAsync(p.object(fields, p.when({ age: 1 }, { vat: [p.min(1)] })))).toThrow("min cannot check");
  expect(() => p.when({ at: new Date() }, { vat: [] })).toThrow("fields with plain values");
  expect(() => p.when({ age: 1 }, { vat: p.notNull() })).toThrow("give a list of constraints");
  expect(() => p.when({ age: 1 }, { vat: [p.trim()] })).toThrow("is a normaliser");
  expect(() => p.defineConstraint({ name: "rule", composedOf: () => [needsVat] })()).toThrow("cannot be a part");
  expect(() => Customer.omit(["vat"])).toThrow("when cannot be kept: keep the field vat");
});

test("describe shows it, and JSON Schema has it as if and then", () => {
  expect(p.describe(Customer).constraints).toMatchObject([
    { code: "when", condition: { kind: ["company"] }, targets: { vat: [{ code: "notBlank" }, { code: "size" }] } },
  ]);
  const [{ if: condition, then: demands }] = p.toJsonSchema(Customer).allOf;
  expect(condition).toEqual({ properties: { kind: { enum: ["company"] } }, required: ["kind"] });
  expect(demands).toMatchObject({ properties: { vat: { type: "string", minLength: 3 } }, required: ["vat"] });
  expect(p.toJsonSchema(Customer, { target: "openapi-3.0" }).allOf).toEqual([
    { allOf: [{ anyOf: [{ not: condition }, demands] }] },
  ]);
  const byPredicate = p.object(
    fields,
    p.when(() => true, { vat: [p.notNull()] }),
  );
  expect(p.toJsonSchema(byPredicate)["x-constraints"]).toEqual([{ code: "when", attributes: {} }]);
});
