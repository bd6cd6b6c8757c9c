import { describe, expect, test, vi } from "vitest";
import * as p from "../index.js";
import { codes, codesAsync, messages } from "../testing/harness.js";

describe("union", () => {
  test("takes the first member without errors", () => {
    const schema = p.union([
      p.object({ a: p.integer(p.min(5)) }),
      p.object({ a: p.integer(), b: p.string().default("second") }),
    ]);
    expect(p.validate(schema, { a: 5 })).toEqual({ valid: true, value: { a: 5 }, violations: [] });
    expect(p.validate(schema, { a: 1 })).toEqual({ valid: true, value: { a: 1, b: "second" }, violations: [] });
  });

  test("reports the violations of the only member that fits by type", () => {
    expect(codes(p.union([p.number(), p.string(p.size({ min: 3 }))]), "a")).toEqual(["size"]);
    expect(codes(p.union([p.number(), p.object({ a: p.string() })]), { a: 1 })).toEqual(["a type"]);
    expect(codes(p.union([p.object({ b: p.integer(p.min(1)) }), p.object({ a: p.string() })]), { b: 0 })).toEqual([
      "b min",
    ]);
  });

  test("gives one violation when no member fits, or several do", () => {
    const schema = p.union([p.integer(p.max(0)), p.integer(p.min(10))]);
    expect(codes(schema, "a")).toEqual(["type"]);
    expect(codes(schema, 5)).toEqual(["union"]);
  });

  test("keeps the warnings of the chosen member only, and calls each validator once", () => {
    const never = vi.fn(() => false);
    const warn = (code) => p.check(never, { code, payload: { severity: "warning" } });
    expect(codes(p.union([p.integer(warn("first"), p.min(10)), p.integer(warn("second"))]), 1)).toEqual(["second"]);
    expect(never).toHaveBeenCalledTimes(2);
  });

  test("admits null or absence if a member does", () => {
    expect(codes(p.union([p.string(), p.literal(null)]), null)).toEqual([]);
    expect(p.assertValid(p.union([p.string(), p.integer().default(3)]), undefined)).toBe(3);
    expect(codes(p.union([p.string(), p.integer()]), null)).toEqual(["required"]);
  });

  test("a failed member does not use up the limit of violations", () => {
    const schema = p.union([p.array(p.string()), p.array(p.integer())]);
    expect(p.validate(schema, Array(500).fill(1)).valid).toBe(true);
    expect(p.validate(schema, [1], { failFast: true }).valid).toBe(true);
  });

  test.each([
    [
      "a literal",
      (arg) => [
        { op: p.literal("not"), arg },
        { op: p.literal("neg"), arg },
      ],
    ],
    [
      "a field that only one has",
      (arg) => [
        { arg, other: p.string() },
        { arg, op: p.string() },
      ],
    ],
    [
      "a constraint",
      (arg) => [
        { arg, op: p.string(p.size({ max: 1 })) },
        { arg, op: p.string() },
      ],
    ],
  ])("a recursive one whose members differ by %s does not double its work at each level", (_, shapes) => {
    const leaf = vi.fn((text) => text === "ok");
    const Expression = p.union([
      ...shapes(p.lazy(() => Expression)).map((shape) => p.object(shape)),
      p.object({ text: p.string(p.check(leaf)) }),
    ]);
    const nest = (text) => Array.from({ length: 60 }).reduce((arg) => ({ op: "neg", arg }), { text });
    expect(p.validate(Expression, nest("ok"))).toEqual({ valid: true, value: nest("ok"), violations: [] });
    expect(p.validate(Expression, nest("no")).violations.map(({ code }) => code)).not.toContain("limit");
    expect(leaf.mock.calls.filter(([text]) => text === "ok").length).toBeLessThanOrEqual(2);
  });

  test("a literal says which member's violations to report", () => {
    const schema = p.union([p.object({ is: p.literal("a"), n: p.integer() }), p.object({ is: p.literal("b") })]);
    expect(codes(schema, { is: "a", n: "" })).toEqual(["n type"]);
  });

  test("a limit that ends a trial leaves none of that member's violations", () => {
    const schema = p.union([p.tuple([p.string(p.notBlank()), p.array(p.integer())]), p.array(p.unknown())]);
    const { violations } = p.createValidator({ limits: { values: 4 } }).validate(schema, ["", [1, 2]]);
    expect(violations.map(({ code }) => code)).toEqual(["limit"]);
  });

  test("text binding makes a list only of what no other member takes", () => {
    const Json = p.union([
      p.array(p.lazy(() => Json)),
      p.record(
        p.string(),
        p.lazy(() => Json),
      ),
      p.string(),
    ]);
    expect(p.assertValid(Json, { a: "1" }, { coerce: true })).toEqual({ a: "1" });
  });

  test("refuses members that only an async or sequenced check tells apart", async () => {
    const looked = p.string(p.checkAsync(async () => false));
    await expect(p.validateAsync(p.union([looked, p.string()]), 1)).rejects.toThrow(/use variant\(\)/);
    const Late = p.group("Late", { extends: [] });
    const sequenced = p.union([p.string(p.notBlank({ groups: [Late] })), p.string()]);
    expect(() => p.validate(sequenced, "a", { groups: [p.sequence("Both", [p.Default, Late])] })).toThrow(
      p.DefinitionError,
    );
    expect(await codesAsync(p.union([looked, p.number()]), "a")).toEqual(["check"]);
    const tagged = p.union([p.object({ is: p.literal("a"), looked }), p.object({ is: p.literal("b") })]);
    expect(await codesAsync(tagged, { is: "a", looked: "" })).toEqual(["looked check"]);
    expect(await codesAsync(tagged, { is: "b", looked: "" })).toEqual([]);
  });
});

describe("variant", () => {
  const Card = p.object({ type: p.literal("card"), last4: p.string(p.size({ min: 4 })) });
  const Payment = p.variant("type", [Card, p.lazy(() => p.object({ type: p.enumOf(["cash", "cheque"]) }))]);

  test("picks by its tag", () => {
    expect(codes(Payment, { type: "card", last4: "1" })).toEqual(["last4 size"]);
    expect(p.assertValid(Payment, { type: "cheque", last4: "1" })).toEqual({ type: "cheque" });
  });

  test("reports an unknown or missing tag at the tag, and shows the object to no constraint", () => {
    const checked = Payment.with(p.check(() => false, { reads: ["last4"] }));
    expect(codes(checked, { type: "gold" })).toEqual(["type type"]);
    expect(messages(Payment, { type: "gold" })).toEqual(["must be card, cash, or cheque"]);
    expect(codes(Payment, {})).toEqual(["type required"]);
  });

  test("needs a distinct tag in each member", () => {
    expect(() => p.variant("type", [Card, Card])).toThrow("Give each member of a variant its own type");
    expect(() => p.variant("last4", [Card])).toThrow("must be an object with a literal or an enum at last4");
  });
});

describe("lazy", () => {
  test("a deep violation has its full path", () => {
    const Tree = p.object({ name: p.string(p.notBlank()), children: p.array(p.lazy(() => Tree)).optional() });
    const tree = { name: "a", children: [{ name: "b" }, { name: "c", children: [{ name: "" }] }] };
    expect(codes(Tree, tree)).toEqual(["children[1].children[0].name notBlank"]);
  });

  test("its modifiers and constraints join its target's", () => {
    const schema = p.lazy(() => p.integer(p.min(5)).nullable(), p.min(3)).optional();
    expect([null, undefined, 1].map((value) => codes(schema, value))).toEqual([[], [], ["min", "min"]]);
  });

  test("one that never ends is a wrong declaration", () => {
    const Self = p.lazy(() => Self);
    expect(() => p.validate(Self, 1)).toThrow(p.DefinitionError);
    const Union = p.union([p.string(), p.lazy(() => Union)]);
    expect(() => p.validate(Union, 1)).toThrow(p.DefinitionError);
    const fresh = () => p.array(p.lazy(() => fresh()));
    expect(() => p.validate(fresh(), [])).toThrow("The schema never ends");
  });
});

test("a union's members may differ only far inside", () => {
  const member = (is) => p.object({ inner: p.object({ is: p.literal(is) }) });
  expect(codes(p.union([member("a"), member("b")]), { inner: { is: "b" } })).toEqual([]);
});

test("a union of objects reports on the member whose fields were sent", () => {
  const [card, iban, holder] = [p.string(), p.string(), p.string()];
  const Payment = p.union([p.object({ card, holder }), p.object({ iban, holder })]);
  expect(codes(Payment, { card: "4111" })).toEqual(["holder required"]);
  expect(codes(Payment, { iban: 5, holder: "Ada" })).toEqual(["iban type"]);
  expect(codes(Payment, { holder: "Ada" })).toEqual(["type"]);
});

test("a union of plain values names them", () => {
  const schema = p.union([p.literal("a"), p.lazy(() => p.union([p.enumOf(["b", "a"]), p.literal(1)]))]);
  expect([codes(schema, "c"), messages(schema, "c")]).toEqual([["type"], ["must be a, b, or 1"]]);
});

test("a rule around a union that failed sees the output of a member, even if that is null", () => {
  const member = p
    .string()
    .transform(() => null)
    .with(p.notNull());
  const seen = [];
  const schema = p.object(
    { a: p.union([member, member]) },
    p.check(({ a }) => seen.push(a) > 0),
  );
  expect(codes(schema, { a: "text" })).toEqual(["a union"]);
  expect(seen).toEqual([null]);
});
