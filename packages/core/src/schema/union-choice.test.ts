import { describe, expect, test } from "vitest";
import * as p from "../index.js";
import { codes, codesAsync, codesOf } from "../testing/harness.js";

describe("a recursive union whose members overlap", () => {
  const thread = (depth, leaf) => Array.from({ length: depth }).reduce((reply) => ({ text: "x", reply }), leaf);

  function counted(payload) {
    const calls = { count: 0 };
    const text = p.string(p.check((value) => ++calls.count > 0 && value !== "bad", { payload }));
    const strict = p.check(() => false);
    const reply = p.lazy(() => Post).optional();
    const Post = p.union([p.object({ text: text.with(strict), reply }), p.object({ text, reply })]);
    return { Post, calls };
  }

  test.each([
    [{}, ["union"]],
    [{ severity: "warning" }, [`${"reply.".repeat(200)}text check`]],
  ])("asks each member about each level once, and counts a value once, with payload %o", (payload, expected) => {
    const { Post, calls } = counted(payload);
    const { validate } = p.createValidator({ limits: { values: 1 + 2 * 201 } });
    expect(codesOf(validate(Post, thread(200, { text: "bad" })))).toEqual(expected);
    expect(calls.count).toBe(2 * 201);
  });

  test.each([0, 100])("walks another recursive type that a member leads to once, after %d uses of its own", (uses) => {
    let calls = 0;
    const Plain = p.object({ text: p.string(p.check(() => ++calls > 0)), reply: p.lazy(() => Plain).optional() });
    for (let use = 0; use < uses; use++) p.validate(Plain, thread(2, { text: "x" }));
    calls = 0;
    const never = p.check(() => false);
    const Post = p.union([
      p.object({ reply: p.lazy(() => Post).optional() }, never),
      p.object({ reply: Plain.optional() }),
    ]);
    expect(codes(Post, thread(100, { text: "x" }))).toEqual([]);
    expect(calls).toBeLessThanOrEqual(2 * 100);
  });

  test("ends at the limit where a transform hides that it has seen a value", () => {
    const reply = p
      .unknown()
      .transform((value) => structuredClone(value))
      .pipe(p.lazy(() => Post).optional());
    const never = p.check(() => false);
    const Post = p.union([p.object({ reply }, never), p.object({ reply }, never)]);
    const { violations } = p.createValidator({ limits: { values: 500 } }).validate(Post, thread(40, {}));
    expect(violations.map(({ code }) => code)).toEqual(["limit"]);
  });
});

describe("under text binding", () => {
  const even = p.checkAsync(async (value) => value % 2 === 0);

  test.each([
    [p.integer(even), p.string()],
    [p.integer(even), p.boolean()],
    [p.integer(even), p.literal("3")],
    [
      p.literal(
        "",
        p.checkAsync(async () => true),
      ),
      p.integer().optional(),
    ],
    [p.object({ n: p.integer(even) }), p.object({ n: p.array(p.string()) })],
    [
      p.object({ n: p.string(p.checkAsync(async () => true)) }),
      p.object({ n: p.union([p.object({}), p.file()]).optional() }),
    ],
  ])("members that read the same text cannot be told apart by an async rule (%#)", (...members) => {
    expect(p.isAsync(p.union(members))).toBe(true);
    expect(() => p.isAsync(p.union(members), { coerce: true })).toThrow("apart when they are sent as text");
  });

  test("others can", async () => {
    const Page = p.union([p.integer(even), p.literal("all"), p.array(p.integer())]);
    expect(await codesAsync(Page, "3", { coerce: true })).toEqual(["check"]);
    expect(await codesAsync(Page, "all", { coerce: true })).toEqual([]);
  });
});

test("objects that two literals tell apart report a wrong second one at its field", () => {
  const event = (type, action) => p.object({ type: p.literal(type), action: p.literal(action) });
  const Event = p.union([event("user", "created"), event("user", "deleted"), event("order", "paid")]);
  const wire = (input) => p.validate(Event, input).violations.map(({ path, code, message }) => [path, code, message]);
  expect(wire({ type: "user", action: "paid" })).toEqual([[["action"], "type", "must be created or deleted"]]);
  expect(wire({ type: "order", action: "x" })).toEqual([[["action"], "type", "must be paid"]]);
  expect(wire({ type: "user" })).toEqual([[["action"], "required", "is required"]]);
  expect(wire({ type: "x", action: "x" })).toEqual([[[], "type", "has the wrong type"]]);
});

test("what the transform of a refused member did to a value does not reach the next member", () => {
  const Money = p.lazy(() => p.object({ cents: p.integer(p.max(5)) }));
  const inflated = Money.transform((money) => Object.assign(money, { cents: 100 }));
  const Either = p.union([
    p.object({ m: inflated, k: p.string(p.size({ min: 5 })) }),
    p.object({ m: Money, k: p.string() }),
  ]);
  expect(p.assertValid(Either, { m: { cents: 1 }, k: "x" })).toEqual({ m: { cents: 1 }, k: "x" });
});

test("members may share null, unless an async rule looks at it", () => {
  const looksUp = (checksNull) =>
    p.defineConstraint({ name: "known", mode: "async", checksNull, validatedBy: { string: () => async () => true } })();
  const unionOf = (rule) => p.union([p.string(rule).transform(String).nullable(), p.integer().nullable()]);
  expect(p.isAsync(unionOf(looksUp(false)))).toBe(true);
  expect(() => p.isAsync(unionOf(looksUp(true)))).toThrow("use variant()");
});
