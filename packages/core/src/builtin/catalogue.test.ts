import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as p from "../index.js";
import { factories, uses } from "../testing/catalogue.js";
import { codes } from "../testing/harness.js";

const usesFor = (kind) => uses.filter(([name]) => factories[name].definition.validatedBy[kind]);

it("gives each constraint its factory's name as its code", () => {
  expect(Object.values(factories).map(({ definition }) => definition.name)).toEqual(Object.keys(factories));
});

it("never throws, whatever the value", () => {
  const schemas = uses.filter(([name]) => name !== "fileType").map(([, use]) => p.unknown(use));
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
    withBoxedValues: true,
    stringUnit: "binary",
  });
  fc.assert(
    fc.property(fc.oneof(anything, fc.record({ a: anything, b: anything })), (value) => {
      expect(() => schemas.map((schema) => p.validate(schema, value))).not.toThrow();
    }),
    { seed: 1, numRuns: 150 },
  );
});

// A check that took quadratic time would never finish these.
describe("on 10 MB of text", () => {
  const long = (start, unit, end = "") => start + unit.repeat(1e7 / unit.length) + end;

  it.each([
    ["", "a", "\\"],
    ["", "a.", "@\\"],
    ["1", "0", "1\\"],
    ["http://", "例あ", "\\"],
    ["x:", "%41", "["],
    ["P", "1", "\\"],
  ])("every format refuses %j, then %j repeated, then %j", (...parts) => {
    const lenient = /^(?:not|nullOrNot|size|contains|startsWith|pattern)/;
    const strict = usesFor("string").filter(([name]) => !lenient.test(name));
    expect(codes(p.string(...strict.map(([, use]) => use)), long(...parts))).toEqual(strict.map(([name]) => name));
  });

  it.each([
    ["base64", [], ["", "QUJD"]],
    ["uri", [], ["x://h", "/%41"]],
    ["url", [], ["https://a.example", "/例/.."]],
    ["isoDuration", [], ["PT", "1", "S"]],
    ["isoDateTime", [], ["2030-01-01T00:00:00.", "1", "Z"]],
    ["multipleOf", [7], ["", "7"]],
    ["decimalMin", [1], ["1e", "9"]],
    ["digits", [{ integer: 1, fraction: 0 }], ["1.", "0"]],
  ])("%s still accepts a valid value", (name, args, parts) => {
    expect(codes(p.string(factories[name](...args)), long(...parts))).toEqual([]);
  });

  it("url refuses an endless host without encoding it", () => {
    expect(codes(p.string(p.url()), long("http://", "例あ"))).toEqual(["url"]);
  });
});
