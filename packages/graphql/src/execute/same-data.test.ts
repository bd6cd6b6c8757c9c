import { expect, it } from "vitest";
import { isSameData } from "./same-data.js";

class Money {
  constructor(cents) {
    this.cents = cents;
  }
}

class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  reveal() {
    return this.#value;
  }
}

const loop = (n) => {
  const value = { n };
  return Object.assign(value, { self: value });
};
const deep = (n) => Array.from({ length: 50_000 }).reduce((inner) => [inner], n);

it.each([
  ["objects", (n) => ({ a: [1, { n }], b: {}, c: [] })],
  ["keys", (n) => ({ [n]: undefined })],
  ["lengths", (n) => Array(n).fill(0)],
  ["dates", (n) => new Date(n)],
  ["URLs", (n) => new URL(`a:${n}`)],
  ["instances", (n) => new Money(n)],
  ["cyclic values", loop],
  ["deep values", deep],
])("compares %s by content", (_, make) => {
  expect([isSameData(make(1), make(1)), isSameData(make(1), make(2))]).toEqual([true, false]);
});

it("takes an object without a prototype for a plain one, but not an array", () => {
  expect([isSameData(Object.create(null), {}), isSameData([], {})]).toEqual([true, false]);
});

it("does not take what it cannot see into for the same", () => {
  expect([isSameData(new Set([1]), new Set([2])), isSameData(new Secret(1), new Secret(2))]).toEqual([false, false]);
});
