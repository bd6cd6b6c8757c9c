import { expect, test } from "vitest";
import { failed, passed } from "../contender.js";
import { checkAgreement, importerOf, LIBRARIES } from "./library.js";
import { outlinesOf } from "./outlines.js";
import { requestsFor } from "./requests.js";

const outlines = outlinesOf(1, 60);
const [valid, invalid] = [requestsFor(outlines, "valid", 4), requestsFor(outlines, "invalid", 20)];

test.each(Object.keys(LIBRARIES))(
  "%s gives the right verdicts in an application",
  { timeout: 60_000 },
  async (name) => {
    const declare = await (await importerOf(name))();
    expect(() => checkAgreement(outlines.map(declare), valid, invalid)).not.toThrow();
  },
);

test("a contender that passes everything, refuses everything or loses the value is not timed", () => {
  expect(() => checkAgreement([passed], valid, invalid)).toThrow("does not refuse");
  expect(() => checkAgreement([() => failed([{ message: "no" }])], valid, invalid)).toThrow("Schema 0 refuses");
  expect(() => checkAgreement([() => passed({})], valid, invalid)).toThrow("deep-equal");
});

test("a seed gives the same schemas each time, all different, of 4 to 11 fields", () => {
  const many = outlinesOf(1, 300);
  expect(many.slice(0, 60)).toEqual(outlines);
  expect(outlinesOf(2, 60)).not.toEqual(outlines);
  expect(new Set(many.map((outline) => JSON.stringify(outline))).size).toBe(300);
  expect(new Set(many.map(({ fields }) => fields.length))).toEqual(new Set([4, 5, 6, 7, 8, 9, 10, 11]));
});
