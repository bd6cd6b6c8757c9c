import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import * as p from "../index.js";
import { codes, codesAsync, codesOf, thrownBy } from "../testing/harness.js";

const length = (text) => text.length;

describe("transform", () => {
  test("constraints before it see the value, and those after it and around it the output", () => {
    const seen = vi.fn(() => true);
    const schema = p.object(
      {
        n: p
          .string(p.size({ max: 3 }))
          .transform(length)
          .with(p.min(2)),
      },
      p.check(seen),
    );
    expect(p.assertValid(schema, { n: "abc" })).toEqual({ n: 3 });
    expect(seen.mock.calls.map(([value]) => value)).toEqual([{ n: 3 }]);
    expect(codes(schema, { n: "a" })).toEqual(["n min"]);
  });

  test("an error before it keeps it, and all that would see its output, from running", () => {
    const never = vi.fn(() => true);
    const field = p
      .object({ a: p.integer(p.min(1)) })
      .transform(never)
      .with(p.check(never), p.notNull());
    const schema = p.object(
      { field, other: p.string() },
      p.check(never),
      p.check(() => false, { code: "ofOther", reads: ["other"] }),
    );
    expect(codes(schema, { field: { a: 0 }, other: "" })).toEqual(["field.a min", "ofOther"]);
    expect(never).not.toHaveBeenCalled();
  });

  test("a warning, or an error elsewhere, does not hold it back, and it runs once", () => {
    const once = vi.fn(length);
    const warned = p.string(p.size({ max: 1, payload: { severity: "warning" } })).transform(once);
    expect(codes(p.tuple([p.integer(), warned.with(p.max(1))]), ["", "ab"])).toEqual([
      "[0] type",
      "[1] size",
      "[1] max",
    ]);
    expect(once).toHaveBeenCalledTimes(1);
  });

  test("it sees null and undefined only if they were admitted before it", () => {
    expect([null, undefined].map((value) => p.assertValid(p.string().nullish().transform(String), value))).toEqual([
      "null",
      "undefined",
    ]);
    expect([null, undefined].map((value) => p.assertValid(p.string().transform(length).nullish(), value))).toEqual([
      null,
      undefined,
    ]);
    expect(codes(p.string(p.notBlank()).transform(length), undefined)).toEqual(["notBlank"]);
    expect(codes(p.string(p.notNull()).transform(length).optional(), undefined)).toEqual(["notNull"]);
    expect(p.assertValid(p.string().transform(length).default("four"), undefined)).toBe(4);
  });

  test("an output of undefined leaves the field out", () => {
    expect(p.assertValid(p.object({ a: p.string().transform(() => undefined) }), { a: "" })).toStrictEqual({});
  });

  test("addViolation refuses the value, in the call's language", () => {
    const refusing = (violation) =>
      p
        .string()
        .transform((_, context) => context.addViolation(violation))
        .with(p.notNull());
    const schema = p.object({
      a: refusing({}),
      b: refusing({ code: "unit", path: "unit", message: "not {unit}", parameters: { unit: "{kg}" } }),
    });
    const de = { locale: "de", messages: { "transform.message": "ist ungültig" } };
    const { violations } = p.createValidator({ bundles: [de] }).validate(schema, { a: "", b: "" }, { locale: "de" });
    expect(p.toWire(violations)).toEqual([
      { code: "transform", path: ["a"], message: "ist ungültig", severity: "error" },
      { code: "unit", path: ["b", "unit"], message: "not {kg}", severity: "error" },
    ]);
    expect(codes(schema, { a: "", b: "" }, { failFast: true })).toEqual(["a transform"]);
  });

  test("its context has the services and the path", () => {
    const schema = p.array(p.integer().transform((n, { services, path }) => [n * services.rate, path]));
    expect(p.assertValid(schema, [2], { services: { rate: 3 } })).toEqual([[6, [0]]]);
  });

  test("a throw or a promise is the server's fault", () => {
    const fault = (transform) =>
      thrownBy(() => p.validate(p.object({ a: p.string().transform(transform) }), { a: "{" }));
    expect(fault((text) => JSON.parse(text))).toMatchObject({
      name: "ValidatorError",
      message: "The validator of transform at a threw an error",
      cause: expect.any(SyntaxError),
    });
    expect(fault(async (text) => JSON.parse(text)).message).toContain("returned a promise");
    expect(fault((text) => Promise.reject(text)).message).toContain("returned a promise");
  });

  test("async and batch rules before it see the value as it was, even if it changes its argument", async () => {
    const seen = [];
    const batched = p.defineConstraint({
      name: "batched",
      mode: "batch",
      validatedBy: { array: () => async (lists) => lists.map((list) => seen.push(list) > 0) },
    });
    const after = p.checkAsync(async (last) => seen.push(last) > 0);
    const schema = p
      .array(p.integer(), batched())
      .transform((list) => list.pop())
      .with(after);
    expect(await p.assertValidAsync(schema, [1, 2])).toBe(2);
    expect(seen).toEqual([[1, 2], 2]);
  });

  test("a look-up inside it still runs when another field holds it back", async () => {
    const fields = { name: p.string(p.checkAsync(async () => false)), age: p.integer(p.min(1)) };
    expect(await codesAsync(p.object(fields).transform(String), { name: "", age: 0 })).toEqual([
      "name check",
      "age min",
    ]);
  });

  test("the steps of a sequence hold on both sides of it", () => {
    const Late = p.group("Late", { extends: [] });
    const groups = [p.sequence("Both", [p.Default, Late])];
    const schema = p
      .string(p.size({ max: 1, groups: [Late] }))
      .transform(length)
      .with(p.max(2));
    expect([codes(schema, "abc", { groups }), codes(schema, "ab", { groups })]).toEqual([["max"], ["size"]]);
  });

  test("in a union, a member that broke a constraint is reported as such", () => {
    const short = p.string(p.size({ max: 1 })).transform(length);
    const long = p.string(p.size({ min: 3 })).transform(length);
    expect(codes(p.union([short, p.integer()]), "ab")).toEqual(["size"]);
    expect(p.assertValid(p.union([short, long]), "abc")).toBe(3);
    expect(
      codes(
        p.array(
          p.union([short, long]),
          p.check(([n]) => n.toFixed() !== ""),
        ),
        ["ab"],
      ),
    ).toEqual(["[0] union"]);
  });

  test("a variant's members may be transformed", () => {
    const square = p.object({ is: p.literal("square"), side: p.number() }).transform(({ side }) => side * side);
    const schema = p.variant("is", [square, p.object({ is: p.literal("dot") }).transform(() => 0)], p.max(9));
    expect(p.assertValid(schema, { is: "square", side: 3 })).toBe(9);
    expect([codes(schema, { is: "square", side: 4 }), codes(schema, { is: "cube" })]).toEqual([["max"], ["is type"]]);
  });

  test("a patch leaves an absent field alone, and its rules see outputs", () => {
    const n = p.string(p.notBlank()).default("abc").transform(length);
    const schema = p.object({ a: n, b: n }, p.fieldsMatch({ field: "a", match: "b" })).partial();
    expect(p.assertValid(schema, {})).toStrictEqual({});
    expect(p.assertValid(schema, { a: "xyz" })).toStrictEqual({ a: 3 });
    expect(codes(schema, { a: "xy" })).toEqual(["b fieldsMatch"]);
  });

  test("validateProperty goes into what is sent", () => {
    const schema = p
      .object({ n: p.integer(p.min(1)) })
      .coerce()
      .transform(String);
    expect(codesOf(p.validateProperty(schema, { n: "0" }, "n"))).toEqual(["n min"]);
  });

  test("it cannot follow an async wrapped schema", () => {
    const schema = p.object({ a: p.fromStandard(z.string()).async() }).transform(String);
    expect(() => p.isAsync(schema)).toThrow("transform inside the wrapped schema");
  });
});

describe("pipe", () => {
  const Tags = p
    .string(p.notBlank())
    .transform((text) => text.split(" "))
    .pipe(p.array(p.string(p.size({ max: 2 }))));

  test("the target checks the output, at the same path", () => {
    expect(p.assertValid(Tags, "a b")).toEqual(["a", "b"]);
    expect(codes(p.object({ tags: Tags }), { tags: "a bcd" })).toEqual(["tags[1] size"]);
    expect(codes(Tags, " ")).toEqual(["notBlank"]);
  });

  test("the target has the same groups and limits", () => {
    const Strict = p.group("Strict", { extends: [] });
    const schema = p.string().pipe(p.string(p.notBlank({ groups: [Strict] })));
    expect([codes(schema, ""), codes(schema, "", { groups: [Strict] })]).toEqual([[], ["notBlank"]]);
    expect(codesOf(p.createValidator({ limits: { values: 3 } }).validate(Tags, "a b c"))).toEqual(["limit"]);
  });

  test("after unknown().transform() it preprocesses, under the same text binding", () => {
    const schema = p
      .unknown()
      .transform((value) => value ?? {})
      .pipe(p.object({ page: p.integer().default(1) }));
    expect(p.assertValid(schema, undefined)).toEqual({ page: 1 });
    expect(p.assertValid(schema, { page: "2" }, { coerce: true })).toEqual({ page: 2 });
  });

  test("the target may be an async wrapped schema", async () => {
    const target = p.fromStandard(z.string().transform(async (text) => text.length)).async();
    const schema = p.object({ n: p.string(p.trim()).pipe(target).with(p.max(2)) });
    expect(await p.assertValidAsync(schema, { n: " ab " })).toEqual({ n: 2 });
    expect(await codesAsync(schema, { n: "abc" })).toEqual(["n max"]);
  });

  test("a form's empty text means what it does for the source", () => {
    const bind = (schema) => p.assertValid(schema, "", { coerce: true });
    expect(bind(p.string().transform(length))).toBe(0);
    expect(bind(p.string().transform(length).optional())).toBe(undefined);
    expect(bind(p.integer().transform(String).nullable())).toBe(null);
  });
});
