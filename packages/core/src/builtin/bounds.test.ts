import { expect, it } from "vitest";
import * as p from "../index.js";
import { factories } from "../testing/catalogue.js";
import { messages } from "../testing/harness.js";
import { expectVerdicts, refusal } from "../testing/verdicts.js";

const TINY = Number.MIN_VALUE;

it.each([
  ["min", [5], [5, 5.1, 5n, 6n], [4.999, 4n]],
  ["max", [5], [5, 4.9, 5n, 4n], [5.001, 6n]],
  ["exclusiveMin", [5], [5.001, 6n], [5, 5n, 4]],
  ["exclusiveMax", [5], [4.999, 4n], [5, 5n, 6]],
  ["range", [{ min: -1, max: 1 }], [-1, 0, 1, -1n, 1n], [-1.001, 1.001, -2n, 2n]],
  ["positive", [], [TINY, 1n], [0, -0, -TINY, 0n]],
  ["positiveOrZero", [], [0, -0, TINY, 0n], [-TINY, -1n]],
  ["negative", [], [-TINY, -1n], [0, -0, TINY, 0n]],
  ["negativeOrZero", [], [0, -0, -TINY, 0n], [TINY, 1n]],
])("%s holds numbers and bigints to its boundary", (name, args, accepts, refuses) => {
  expectVerdicts(p.unknown(factories[name](...args)), name, { accepts, refuses });
});

it("compares bigints beyond 2^53 exactly", () => {
  expectVerdicts(p.bigint(p.min(2n ** 64n + 1n)), "min", { accepts: [2n ** 64n + 1n], refuses: [2n ** 64n] });
});

it("writes a bound with all its digits and no separator", () => {
  expect(messages(p.number(p.min(1989), p.range({ min: 1e-7, max: 0.125 })), 0)).toEqual([
    "must be at least 1989",
    "must be between 0.0000001 and 0.125",
  ]);
});

it("refuses impossible declarations", () => {
  expect(refusal(() => p.range({ min: 2, max: 1 }))).toBe("Constraint range: keep min <= max");
  expect(refusal(() => p.min(Number.NaN))).toContain("Constraint min: mend its attributes");
  expect(refusal(() => p.string(p.min(1)))).toBe("min cannot check a value of kind string: use it on number or bigint");
});

it("declares its attribute with a schema that binds text like any other", () => {
  expect(p.validate(p.min.definition.attributes.value, "5", { coerce: true }).value).toBe(5);
});
