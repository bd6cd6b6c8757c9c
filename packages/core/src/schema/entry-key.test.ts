import { expect, test } from "vitest";
import * as p from "../index.js";
import { codes, codesAsync } from "../testing/harness.js";

test("a record's integer keys are read from their text", () => {
  const Stock = p.record(p.integer(p.min(1)), p.string());
  expect(p.assertValid(Stock, { 7: "a", "08": "b" })).toEqual({ 7: "a", 8: "b" });
  expect(codes(Stock, { 0: "a", x: "b" })).toEqual(["0 min", "x type"]);
});

test("two that come out as one are refused, so that neither entry is lost", () => {
  const key = p.string(p.toLowerCase());
  expect(p.assertValid(p.record(key, p.integer()), { A: 1, b: 2 })).toEqual({ a: 1, b: 2 });
  expect(codes(p.record(key, p.integer()), { a: 1, A: 2 })).toEqual(["A duplicateKey"]);
  expect(codes(p.record(p.integer(), p.integer()), { 1: 1, "01": 2 })).toEqual(["01 duplicateKey"]);
  expect(codes(p.map(key, p.integer()), new Map(Object.entries({ a: 1, A: 2 })))).toEqual(["A duplicateKey"]);
});

test("a key that becomes __proto__ is a key like any other", () => {
  const output = p.assertValid(p.record(p.string(p.trim()), p.unknown()), { " __proto__": { admin: true } });
  expect([Object.keys(output), output.admin]).toEqual([["__proto__"], undefined]);
});

test("a violation on a key says so, on the wire too", async () => {
  const short = p.string(p.size({ max: 1 }));
  const flags = ({ violations }) => p.toWire(violations).map(({ key }) => key);
  expect(flags(p.validate(p.record(short, short), { ab: "cd" }))).toEqual([true, undefined]);
  expect(flags(p.validate(p.record(short, short), { ab: "cd" }, { failFast: true }))).toEqual([true]);
  expect(flags(p.validate(p.map(short, short), new Map([["ab", "cd"]])))).toEqual([true, undefined]);
  const looked = p.string(p.checkAsync(async () => false));
  expect(flags(await p.validateAsync(p.record(looked, looked), { a: "" }))).toEqual([true, undefined]);
  expect(await codesAsync(p.record(looked, short), { a: "" })).toEqual(["a check"]);
});
