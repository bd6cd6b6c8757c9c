import { describe, expect, test, vi } from "vitest";
import * as p from "../index.js";
import { codes, codesAsync, messages } from "../testing/harness.js";

const compose = (parts, more) =>
  p.defineConstraint({ name: "outer", message: "outer says no", composedOf: () => parts, ...more });
const failing = { validatedBy: { any: () => () => false } };
const short = () => p.size({ max: 1 });

describe("all", () => {
  test("parts apply recursively, each with its own code, then the own validator", () => {
    const inner = p.defineConstraint({ name: "inner", composedOf: () => [p.notBlank()], ...failing });
    expect(codes(p.string(compose([inner(), short()], failing)()), "  ")).toEqual([
      "notBlank",
      "inner",
      "size",
      "outer",
    ]);
  });

  test("attributes are forwarded, with their defaults", () => {
    const atMost = p.defineConstraint({
      name: "atMost",
      attributes: { limit: p.integer().default(25) },
      composedOf: ({ limit }) => [p.max(limit)],
    });
    expect(messages(p.integer(atMost(), atMost({ limit: 3 })), 30)).toEqual([
      "must be at most 25",
      "must be at most 3",
    ]);
  });

  test("parts take the outer groups and payload", () => {
    const [Outer, Inner] = ["Outer", "Inner"].map((name) => p.group(name, { extends: [] }));
    const schema = p.string(
      compose([p.notBlank({ groups: [Inner], payload: { own: 1 } })])({ groups: [Outer], payload: { tag: "x" } }),
    );
    expect(codes(schema, "", { groups: [Inner] })).toEqual([]);
    expect(p.validate(schema, "", { groups: [Outer] }).violations.map(({ payload }) => payload)).toEqual([
      { tag: "x" },
    ]);
  });

  test("null reaches each part, but not a validator that does not check it", () => {
    expect(codes(p.string(compose([p.notEmpty(), short()], failing)()).nullable(), null)).toEqual(["notEmpty"]);
  });
});

describe("a single violation", () => {
  test("stops at the first failing part, and skips the own validator", () => {
    const later = vi.fn(() => false);
    const outer = compose([p.notBlank(), p.check(later)], {
      reportAsSingleViolation: true,
      validatedBy: { any: () => later },
    });
    expect(messages(p.string(outer()), " ")).toEqual(["outer says no"]);
    expect(codes(p.string(outer()), undefined)).toEqual(["outer"]);
    expect(later).not.toHaveBeenCalled();
  });

  test("runs the own validator once the parts pass", () => {
    expect(codes(p.string(compose([p.notBlank()], { reportAsSingleViolation: true, ...failing })()), "a")).toEqual([
      "outer",
    ]);
  });

  test("is implied by a message where there is no own validator to use it", () => {
    expect(messages(p.string(compose([p.notBlank(), short()])({ message: "mine" })), "  ")).toEqual(["mine"]);
    expect(messages(p.string(compose([p.notBlank()], failing)({ message: "mine" })), " ")).toEqual([
      "must not be blank",
      "mine",
    ]);
  });

  test("asks an async part only if the sync ones pass", async () => {
    const lookUp = vi.fn(async () => false);
    const schema = p.string(compose([p.checkAsync(lookUp), p.notBlank()])({ message: "mine" }));
    expect([await codesAsync(schema, " "), lookUp.mock.calls.length]).toEqual([["outer"], 0]);
    expect([await codesAsync(schema, "a"), lookUp.mock.calls.length]).toEqual([["outer"], 1]);
  });
});

describe("any and none", () => {
  const outside = [p.max(0), p.min(10)];

  test("any passes on the first passing part, else reports all", () => {
    const later = vi.fn(() => true);
    expect(codes(p.integer(compose([p.max(0), p.check(later)], { composition: "any" })()), 0)).toEqual([]);
    expect(later).not.toHaveBeenCalled();
    const schema = p.integer(compose(outside, { composition: "any" })());
    expect([codes(schema, 10), codes(schema, 5)]).toEqual([[], ["max", "min"]]);
    expect(codes(p.integer(compose(outside, { composition: "any", reportAsSingleViolation: true })()), 5)).toEqual([
      "outer",
    ]);
  });

  test("none reports one outer violation if any part passes", () => {
    const schema = p.integer(compose(outside, { composition: "none" })());
    expect([codes(schema, 10), codes(schema, 5)]).toEqual([["outer"], []]);
  });

  test.each(["any", "none"])("null skips %s", (composition) => {
    expect(codes(p.string(compose([p.notBlank(), short()], { composition })()).nullable(), null)).toEqual([]);
    expect(codes(p.string(compose([p.notBlank()], { composition })()).nullable(), null)).toEqual([]);
  });

  test("a composed part counts as one", () => {
    const teen = compose([p.min(13), p.max(19)]);
    const schema = p.integer(compose([teen(), p.max(0)], { composition: "any" })());
    expect([codes(schema, 15), codes(schema, 20)]).toEqual([[], ["max", "max"]]);
  });

  test("where the value's kind picks, a part for another kind does not pass", () => {
    const schema = p.unknown(compose([p.notBlank(), p.min(1)], { composition: "any" })());
    expect(["a", 1, 0, true].map((value) => codes(schema, value))).toEqual([[], [], ["min"], ["type"]]);
  });

  test("a batch part is still one call", async () => {
    const calls = [];
    const known = p.defineConstraint({
      name: "known",
      mode: "batch",
      validatedBy: { string: () => async (values) => calls.push(values) && values.map((value) => value === "yes") },
    });
    const schema = p.array(p.string(compose([short(), known()], { composition: "any" })()));
    expect(await codesAsync(schema, ["a", "yes", "no"])).toEqual(["[2] size", "[2] known"]);
    expect(calls).toEqual([["yes", "no"]]);
  });
});

test.each([
  ["all", [["outer"], ["outer"], [], ["outer"]]],
  ["any", [[], [], [], ["outer"]]],
  ["none", [["outer"], ["outer"], ["outer"], []]],
])("%s: built-in parts give one verdict just as a user's do", (composition, expected) => {
  const builtIn = [p.startsWith("a"), p.endsWith("z")];
  const own = [p.check((text) => text.startsWith("a")), p.check((text) => text.endsWith("z"))];
  for (const parts of [builtIn, own]) {
    const schema = p.string(compose(parts, { composition, reportAsSingleViolation: true })());
    expect(["a", "z", "az", "m"].map((text) => codes(schema, text))).toEqual(expected);
  }
});

test("a constraint may have more parts than the call stack has frames", () => {
  const words = Array.from({ length: 15_000 }, (_, n) => p.contains(`<${n}>`));
  const schema = p.string(compose(words, { composition: "none" })());
  expect(["clean", "a <14999>"].map((text) => codes(schema, text))).toEqual([[], ["outer"]]);
});
