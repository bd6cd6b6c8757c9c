import { parseConstValue } from "graphql";
import { expect, it } from "vitest";
import { exactValueOf, withNumbers } from "./exact-numbers.js";

const read = (literal) => exactValueOf(parseConstValue(literal));

it.each([
  ["9007199254740991", 9007199254740991],
  ["9007199254740993", 9007199254740993n],
  ["-9007199254740993", -9007199254740993n],
  ["9.007199254740993e15", 9007199254740993n],
  ["1E20", 100000000000000000000n],
  ["9007199254740993.00", 9007199254740993n],
  ["9007199254740993.5", 9007199254740994],
])("reads %s without rounding an integer", (literal, value) => {
  expect(read(literal)).toBe(value);
});

it("finds large integers at any depth, and rounds them for what takes only numbers", () => {
  const value = read('{ ids: [9007199254740993, 1], name: "a" }');
  expect(value).toEqual({ ids: [9007199254740993n, 1], name: "a" });
  expect(withNumbers(value)).toEqual({ ids: [9007199254740992, 1], name: "a" });
});
