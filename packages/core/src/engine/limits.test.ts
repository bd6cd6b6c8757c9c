import { expect, test } from "vitest";
import * as p from "../index.js";
import { codesOf } from "../testing/harness.js";

const Nested = p.array(p.lazy(() => Nested));
const Pair = p.object({ left: p.lazy(() => Pair).optional(), right: p.lazy(() => Pair).optional() });
const Json = p.union([
  p.string(),
  p.array(p.lazy(() => Json)),
  p.record(
    p.string(),
    p.lazy(() => Json),
  ),
]);

function grow(levels, wrap, seed) {
  let value = seed;
  for (let level = 1; level < levels; level++) value = wrap(value);
  return value;
}
const nested = (levels) => grow(levels, (inner) => [inner], []);
const ending = (result) => [result.valid, result.violations.length, result.violations.at(-1).message];

test("256 levels pass, and 257 or 100,000 end at the limit", () => {
  expect(p.validate(Nested, nested(256)).valid).toBe(true);
  for (const schema of [Nested, Json]) {
    for (const levels of [257, 100_000]) {
      expect(p.validate(schema, nested(levels)).violations).toMatchObject([
        { code: "limit", path: Array(256).fill(0), attributes: { limit: "depth", max: 256 } },
      ]);
    }
  }
});

test("a depth limit beyond the call stack still gives a violation", () => {
  const validator = p.createValidator({ limits: { depth: 1e6 } });
  expect(codesOf(validator.validate(Nested, nested(100_000)))).toEqual(["limit"]);
});

test("a cyclic value ends at the depth limit", () => {
  const cycle = {};
  cycle.left = cycle;
  expect(ending(p.validate(Pair, cycle))).toEqual([false, 1, "is nested more than 256 levels deep"]);
});

test("shared references that double at each level end at the limit of values", () => {
  const doubling = grow(60, (inner) => ({ left: inner, right: inner }), {});
  for (const schema of [Pair, Json])
    expect(ending(p.validate(schema, doubling))).toEqual([false, 1, "exceeds the limit of 1000000 values"]);
});

test("the limit of values is exact, and a huge sparse array is refused before it is read", () => {
  const validator = p.createValidator({ limits: { values: 4 } });
  const schema = p.array(p.integer());
  expect(
    [[1, 2, 3], [1, 2, 3, 4], Array(2 ** 32 - 1)].map((list) => codesOf(validator.validate(schema, list))),
  ).toEqual([[], ["limit"], ["limit"]]);
});

test("100 errors are all reported, and more end with a limit violation", () => {
  const schema = p.array(p.string());
  expect(ending(p.validate(schema, Array(100).fill(0)))).toEqual([false, 100, "must be text"]);
  expect(ending(p.validate(schema, Array(999_999).fill(0)))).toEqual([
    false,
    101,
    "has more than 100 errors; checking stopped",
  ]);
});

test("surplus warnings are dropped, and the run goes on", () => {
  const schema = p.array(p.integer(p.min(1, { payload: { severity: "warning" } })));
  expect(ending(p.validate(schema, Array(500).fill(0)))).toEqual([true, 100, "must be at least 1"]);
  expect(ending(p.validate(schema, [...Array(500).fill(0), "x"]))).toEqual([false, 101, "must be a whole number"]);
});

test("a run that is cut short asks no async validator", async () => {
  const lookUp = p.checkAsync(() => Promise.reject(new Error("asked")));
  const result = await p.validateAsync(p.tuple([p.string(lookUp), Nested]), ["", nested(300)]);
  expect(result.violations.map(({ code }) => code)).toEqual(["limit"]);
});

test("checks that are left for later count as values", async () => {
  const validator = p.createValidator({ limits: { values: 5 } });
  const schema = p.array(p.integer(p.checkAsync(async () => true)));
  expect(codesOf(await validator.validateAsync(schema, [1, 2]))).toEqual([]);
  expect(codesOf(await validator.validateAsync(schema, [1, 2, 3]))).toEqual(["[1] limit"]);
});
