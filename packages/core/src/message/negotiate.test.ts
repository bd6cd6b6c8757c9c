import { expect, it } from "vitest";
import * as p from "../index.js";

it.each([
  ["de", "de"],
  ["DE-ch", "de-CH"],
  ["de-AT, en", "de"],
  ["pt-PT, en;q=0.5", "pt-BR"],
  ["en;q=0.5, de;q=0.8", "de"],
  ["de, en", "de"],
  ["sv, de ; Q=0.1", "de"],
  ["de;q=0, sv", undefined],
  ["*", "en"],
  ["en;q=0, *", "de"],
  ["en;q=0, de;q=0, *", "pt-BR"],
  ["de;q=0, de-CH", "de-CH"],
  ["de;q=0, de-AT", undefined],
  ["de;", "de"],
  ["de;q=high, en;q=0.1", "en"],
  ["sv", undefined],
  [";;,,", undefined],
  ["", undefined],
  [null, undefined],
  [undefined, undefined],
])("answers %j with %s", (header, expected) => {
  expect(p.negotiateLocale(header, ["en", "de", "de-CH", "pt-BR"])).toBe(expected);
});

it("reads only the first 32 ranges", () => {
  expect([31, 32].map((count) => p.negotiateLocale(`${"sv,".repeat(count)}de`, ["de"]))).toEqual(["de", undefined]);
});
