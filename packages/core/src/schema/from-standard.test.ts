import { type } from "arktype";
import { type as type2 } from "arktype2";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod/v3";
import * as p from "../index.js";
import { codes, codesAsync, codesOf, messages, thrownBy } from "../testing/harness.js";

describe.each([
  ["Zod", z.object({ list: z.array(z.email()) })],
  ["Valibot", v.object({ list: v.array(v.pipe(v.string(), v.email())) })],
  ["ArkType", type({ list: "string.email[]" })],
])("wrapping a %s schema", (_, foreign) => {
  const schema = p.object({
    inner: p.fromStandard(
      foreign,
      p.check(({ list }) => list.length < 2),
    ),
  });

  test("its issues become violations at their full path, without the rejected value", () => {
    const input = { inner: { list: ["a@example.com", "hunter2"] } };
    expect(codes(schema, input)).toEqual(["inner.list[1] schema"]);
    expect(messages(schema, input)[0]).toMatch(/email/);
    expect(JSON.stringify(p.validate(schema, input))).not.toContain("hunter2");
  });

  test("constraints run on what it accepts", () => {
    expect(codes(schema, { inner: { list: ["a@example.com", "b@example.com"] } })).toEqual(["inner check"]);
    expect(codes(schema, {})).toEqual(["inner required"]);
  });
});

test("the wrapped schema's output, default and own messages are kept", () => {
  expect(p.assertValid(p.fromStandard(z.string().transform(Number), p.min(1)), "5")).toBe(5);
  expect(p.assertValid(p.object({ n: p.fromStandard(z.number().default(2)) }), {})).toEqual({ n: 2 });
  expect(messages(p.fromStandard(z.string("no {validatedValue} \\ here")), 1)).toEqual(["no {validatedValue} \\ here"]);
});

test("the value's kind picks the validator", () => {
  const schema = p.fromStandard(z.union([z.string(), z.number()])).with(p.size({ min: 2 }), p.notBlank());
  expect([codes(schema, "a"), codes(schema, 1)]).toEqual([["size"], ["type"]]);
});

test("a promise without .async(), or an exception, is a fault", () => {
  const late = v.pipeAsync(
    v.string(),
    v.checkAsync(async () => true),
  );
  expect(thrownBy(() => p.validate(p.fromStandard(late), "a"))).toMatchObject({
    name: "ValidatorError",
    message: "The validator of the valibot schema returned a promise: use fromStandard(schema).async()",
  });
  const cause = new Error("down");
  const broken = v.pipe(
    v.string(),
    v.check(() => {
      throw cause;
    }),
  );
  expect(thrownBy(() => p.validate(p.fromStandard(broken), "a"))).toMatchObject({ name: "ValidatorError", cause });
});

describe("an async wrapped schema", () => {
  const length = z
    .string()
    .refine(async (text) => text !== "bad")
    .transform((text) => text.length);
  const Length = p.fromStandard(length, p.min(2)).async();

  test("needs validateAsync", () => {
    expect(() => p.validate(Length, "ab")).toThrow("fromStandard is async: use validateAsync or assertValidAsync");
  });

  test("its output reaches every kind of container", async () => {
    const schema = p.object({
      a: Length,
      list: p.array(Length),
      set: p.set(Length),
      map: p.map(Length, Length),
      none: Length.optional(),
    });
    const input = { a: "ab", list: ["abc"], set: new Set(["abcd"]), map: new Map([["ab", "abc"]]) };
    expect(await p.assertValidAsync(schema, input)).toStrictEqual({
      a: 2,
      list: [3],
      set: new Set([4]),
      map: new Map([[2, 3]]),
    });
    expect(await p.assertValidAsync(Length, "abc")).toBe(3);
  });

  test("constraints on it and around it wait for it, and keep their order", async () => {
    const schema = p.object(
      { a: Length, b: p.integer(p.min(1)) },
      p.check(({ a }) => a.toFixed() === "2"),
    );
    expect(await codesAsync(schema, { a: "a", b: 0 })).toEqual(["a min", "b min", "check"]);
    expect(await codesAsync(schema, { a: "bad", b: 0 })).toEqual(["a schema", "b min"]);
    expect(await codesAsync(schema, { a: "ab", b: 1 })).toEqual([]);
  });

  test("it is not asked about the elements of an oversized list", async () => {
    const asked = vi.fn(async () => true);
    const schema = p.array(
      p.fromStandard(z.string().refine(asked)).async(),
      p.size({ max: 1 }),
      p.check(() => false),
    );
    expect(await codesAsync(schema, ["a", "b"])).toEqual(["size"]);
    expect(asked).not.toHaveBeenCalled();
  });
});

test("only a library's own quoting of the value is cut from a message", () => {
  expect(messages(p.fromStandard(z3.enum(["a", "b"])), "hunter2")).toEqual(["Invalid enum value. Expected 'a' | 'b'"]);
  const own = "The price (was 5) changed, but received no answer";
  expect([z.string(own), v.string(own)].flatMap((schema) => messages(p.fromStandard(schema), 1))).toEqual([own, own]);
});

test("fields and set elements are counted once their async values are known", async () => {
  const text = p.fromStandard(z.string().trim().optional()).async();
  expect(await codesAsync(p.object({ text }, p.notEmpty()), {})).toEqual(["notEmpty"]);
  expect(await codesAsync(p.set(text, p.size({ min: 2 })), new Set(["a", "a "]))).toEqual(["size"]);
});

test("no check is shown an async value that was never asked for", async () => {
  const item = p.object(
    { text: p.fromStandard(z.string()).async() },
    p.check(({ text }) => text.trim() !== ""),
  );
  expect(await codesAsync(p.array(item, p.size({ max: 1 })), [{ text: "" }, { text: "" }])).toEqual(["size"]);
});

test("a violation holds what was sent where the run ended before an async value was asked for", async () => {
  const schema = p.array(p.fromStandard(z.string().trim()).async(), p.size({ max: 1 }));
  const { violations } = await p.validateAsync(schema, [" a", "b"], { failFast: true });
  expect(violations.map(({ code, value }) => [code, value])).toEqual([["size", [" a", "b"]]]);
});

test("a rule of a patch sees the default of an async field that was not sent", async () => {
  const fields = { unit: p.fromStandard(z.string()).async().default("kg"), shown: p.string() };
  const schema = p.object(fields, p.fieldsMatch({ field: "unit", match: "shown" })).partial();
  expect(await codesAsync(schema, { shown: "kg" })).toEqual([]);
  expect(await codesAsync(schema, { shown: "lb" })).toEqual(["shown fieldsMatch"]);
});

test("a rule of a patch sees a default converted, around the async values in it", async () => {
  const fields = { at: p.date(), note: p.fromStandard(z.string()).async().default("none") };
  const seen = vi.fn(() => true);
  const slot = p.object(fields).default({ at: "2030-01-01T00:00:00Z" });
  await p.validateAsync(p.object({ name: p.string(), slot }, p.check(seen, { reads: ["name", "slot"] })).partial(), {
    name: "a",
  });
  expect(seen.mock.calls[0][0]).toEqual({ name: "a", slot: { at: new Date("2030-01-01T00:00:00Z"), note: "none" } });
});

test.each([
  ["ArkType 2", type2],
  ["ArkType 3", type],
])("%s never quotes a value that breaks several rules", (_, type) => {
  const Login = type({ password: type("string >= 40").and(/\d/), pin: type("string >= 40").and(/\d/).or("number") });
  for (const secret of ["hunter", 'hunter") must be...\n (was hunter']) {
    const found = messages(p.fromStandard(Login), { password: secret, pin: secret });
    expect(found.join()).toMatch(/at least (?:length )?40/);
    expect(found.join()).not.toContain("hunter");
  }
});

describe.each(["sync", "async"])("empty text for a %s wrapped schema", (mode) => {
  const bind = (foreign) =>
    p.validateAsync(mode === "sync" ? p.fromStandard(foreign) : p.fromStandard(foreign).async(), "", { coerce: true });

  test("is text if the schema needs text, and absent if it may be", async () => {
    expect(await bind(z.string())).toMatchObject({ valid: true, value: "" });
    expect(await bind(z.string().optional())).toMatchObject({ valid: true, value: undefined });
  });

  test("is missing where it would be refused, or made a number", async () => {
    expect(codesOf(await bind(z.string().min(1)))).toEqual(["required"]);
    expect(codesOf(await bind(z.coerce.number()))).toEqual(["required"]);
  });
});
