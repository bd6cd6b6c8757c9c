import { expect, test } from "vitest";
import * as p from "../index.js";
import { codes, codesOf } from "../testing/harness.js";

const Teams = p.commaList(p.array(p.integer().coerce(), p.size({ max: 3 })));

test.each([["1,2,3"], [" 1, 2,,3, "], [["1,2", "3"]], [[1, 2, 3]]])("reads %j", (sent) => {
  expect(p.assertValid(Teams, sent)).toEqual([1, 2, 3]);
  expect(p.assertValid(Teams, sent, { coerce: true })).toEqual([1, 2, 3]);
});

test("reports items and the list as for any array", () => {
  expect([codes(Teams, "1,x"), codes(Teams, "1,2,3,4"), codes(Teams, 1)]).toEqual([["[1] type"], ["size"], ["type"]]);
  expect(codesOf(p.createValidator({ limits: { values: 3 } }).validate(Teams, "1,2,3"))).toEqual(["limit"]);
});

test("takes a set or a tuple too, and nothing else", () => {
  expect(p.assertValid(p.commaList(p.set(p.string())), "a,b,a", { coerce: true })).toEqual(new Set(["a", "b"]));
  expect(p.assertValid(p.commaList(p.tuple([p.number(), p.number()]).coerce()), "59.9,10.7")).toEqual([59.9, 10.7]);
  expect(() => p.commaList(p.string())).toThrow("commaList takes an array, a set or a tuple");
});

test("in a union, the first member that takes the text wins", () => {
  const schema = p.union([p.literal("all"), Teams]);
  expect(["all", "1,2"].map((text) => p.assertValid(schema, text))).toEqual(["all", [1, 2]]);
});
