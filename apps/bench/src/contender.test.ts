import { expect, test } from "vitest";
import { checkVerdicts, contenderOf, failed, passed, sink } from "./contender.js";
import { entrants } from "./entrants.js";
import { loads } from "./loads/index.js";

const pairs = entrants.flatMap(({ variant, file, loads }) => loads.map((load) => [variant, load, file]));

test.each(pairs)("%s gives the right verdicts on %s", { timeout: 60_000 }, async (variant, load, file) => {
  const run = await contenderOf(file, variant, load);
  expect(() => checkVerdicts(run, file, load)).not.toThrow();
});

test("a contender that passes everything, refuses everything or converts nothing is not timed", () => {
  expect(() => checkVerdicts(passed, "none", "flat")).toThrow("has 0 violations, not 3");
  expect(() => checkVerdicts(() => failed([{ message: "no" }]), "none", "flat")).toThrow("is refused");
  expect(() => checkVerdicts(passed, "none", "query")).toThrow("deep-equal");
});

test("a contender that changes inputs which are used again is not timed", async () => {
  const run = await contenderOf("proviso", "Proviso", "flat");
  const spoiling = (input) => {
    const violations = run(input);
    input.seen = true;
    return violations;
  };
  expect(() => checkVerdicts(spoiling, "proviso", "flat")).toThrow("set freshInputs");
});

test("ArkType deletes undeclared keys at every level, and leaves its input alone", async () => {
  const run = await contenderOf("arktype", "ArkType, deleting undeclared keys", "order");
  const { customer, items } = loads.order.valid(0);
  const input = { customer, items: items.map((item) => ({ ...item, extra: 1 })), extra: 1 };
  expect(run(input)).toBe(0);
  expect(sink.output).toEqual({ customer, items });
  expect(input.items[0].extra).toBe(1);
});
