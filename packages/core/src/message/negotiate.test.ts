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
  ["en;q=0.1, *", "de"],
  ["en-US;q=0.1, *;q=0.5", "de"],
  ["en;q=0.1, de;q=0.2, *", "pt-BR"],
  ["en;q=0.1, de;q=0.3, pt;q=0.2, *", "de"],
  ["en;q=0.5, *;q=0.1", "en"],
  ["*, en", "en"],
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

it.each([
  ["zh-Hant-TW", ["zh", "zh-TW"], "zh-TW"],
  ["zh-Hant", ["zh", "zh-TW"], "zh-TW"],
  ["zh-HK, zh;q=0.9", ["zh", "zh-TW"], "zh-TW"],
  ["zh-TW", ["zh", "zh-Hant"], "zh-Hant"],
  ["zh-Hant-HK", ["zh-TW", "zh-Hant", "zh-HK"], "zh-HK"],
  ["zh-Hans-HK", ["zh-HK", "zh"], "zh"],
  ["zh", ["zh-TW", "zh-CN"], "zh-CN"],
  ["zh-SG", ["zh-TW", "zh-CN"], "zh-CN"],
  ["zh-HK", ["en", "zh"], "zh"],
  ["zh-CN", ["en", "zh-TW"], "zh-TW"],
  ["zh-TW;q=0, zh-MO", ["zh", "zh-TW", "zh-HK"], "zh-HK"],
])("keeps to the script of %s among %j", (header, locales, expected) => {
  expect(p.negotiateLocale(header, locales)).toBe(expected);
});

it("reads only the first 32 ranges", () => {
  expect([31, 32].map((count) => p.negotiateLocale(`${"sv,".repeat(count)}de`, ["de"]))).toEqual(["de", undefined]);
});
