import { COUNTRIES } from "postal-code-checker";
import { expect, it } from "vitest";
import * as p from "../index.js";
import { expectVerdicts, refusal } from "../testing/verdicts.js";
import { postalCode } from "./index.js";

const codeOf = (country) => p.string(postalCode({ countries: [country] }));

it("accepts Google's examples for every country that has postal codes", () => {
  const countries = Object.entries(COUNTRIES).filter(([, { example }]) => example.length > 0);
  expect(countries.length).toBeGreaterThan(170);
  for (const [country, { example }] of countries) {
    expectVerdicts(codeOf(country), "postalCode", {
      accepts: [...example, example[0].toLowerCase()],
      refuses: [` ${example[0]}`, `${example[0]}_`, "00000"],
    });
  }
});

it.each([
  ["AZ", ["AZ1000", "AZ 1000"], ["AZ100"]],
  ["CA", ["K1A-0B1", "k1a0b1"], ["D1A 0B1"]],
  ["ES", ["01001", "52006"], ["00000", "00100", "53001"]],
  ["FR", ["97500", "98800", "75 001"], ["00100"]],
  ["GB", ["W1A 0AX", "w1a0ax"], ["W1", "SW1A"]],
  ["HT", ["HT6120"], ["HT612"]],
  ["IE", ["D02X285", "D02 X285", "D6W 1234"], ["D02 ____", "D02 O285", "ABCDEFG"]],
  ["JP", ["1000001", "100-0001"], ["100001"]],
  ["LI", ["9498"], ["9499"]],
  ["LT", ["LT-04340"], ["LT-0434"]],
  ["LV", ["1073"], ["LV-107"]],
])("knows how codes are written in %s", (country, accepts, refuses) => {
  expectVerdicts(codeOf(country), "postalCode", { accepts, refuses });
});

it("has no rules for a country without postal codes", () => {
  expect(refusal(() => postalCode({ countries: ["AE"] }))).toContain("it has no rules for AE");
});
