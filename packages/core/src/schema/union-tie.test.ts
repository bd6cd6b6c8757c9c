import { expect, test } from "vitest";
import * as p from "../index.js";
import { codes } from "../testing/harness.js";

const Card = p.object({ amount: p.integer(p.min(1)), number: p.string(), expiry: p.string() });
const Transfer = p.object({ amount: p.string(), iban: p.string(), bic: p.string() });
const Payment = p.union([Card, Transfer]);

test("an incomplete object is blamed on the member that declares most of its fields", () => {
  expect(codes(Payment, { amount: 1, number: "4" })).toEqual(["expiry required"]);
  expect(codes(Payment, { amount: "1", iban: "DE" })).toEqual(["bic required"]);
});

test.each([[{}], [{ amount: 1 }], [{ amount: "1" }], [{ amount: 0, number: "4", iban: "DE" }]])(
  "%j is as close to one member as to the other, so neither is blamed",
  (value) => {
    expect(codes(Payment, value)).toEqual(["type"]);
  },
);

test("no member of a tie is walked", () => {
  const seen = [];
  const amount = p.integer(p.check((value) => seen.push(value) > 0));
  const Either = p.union([p.object({ amount, number: p.string() }), p.object({ amount, iban: p.string() })]);
  expect([codes(Either, { amount: 1 }), seen]).toEqual([["type"], []]);
});

test("of members that a value fits, a single one with the right types is blamed, and two are not", () => {
  const list = (item) => p.array(item, p.size({ min: 2 }));
  expect(codes(p.union([list(p.string()), list(p.integer())]), [1])).toEqual(["size"]);
  expect(codes(p.union([list(p.number()), list(p.integer())]), [1])).toEqual(["union"]);
});
