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
  ["IN", ["110 001", "110001"], ["11 0001", "000 000"]],
  ["LU", ["L-1234", "l-1234", "LU-1234", "1234"], ["L-123", "D-1234", "L-0000"]],
  ["SE", ["SE-114 55"], ["FI-114 55"]],
  ["FI", ["FI-00100"], ["FI-0010"]],
  ["MD", ["MD-2001"], ["MD-200"]],
  ["BR", ["01.310-100"], ["0.1310-100", "00.000-000"]],
  ["CL", ["832-0000"], ["8320-000"]],
  ["SA", ["12345-6789"], ["12345-678"]],
  ["SV", ["1101"], ["4101"]],
  ["TW", ["100-01"], ["100-"]],
  ["JP", ["1000001", "100-0001"], ["100001"]],
  ["LI", ["9498", "FL-9490", "LI-9485"], ["9499", "FL-9499"]],
  ["LT", ["LT-04340"], ["LT-0434"]],
  ["LV", ["1073", "LV-1073"], ["LV-107"]],
])("knows how codes are written in %s", (country, accepts, refuses) => {
  expectVerdicts(codeOf(country), "postalCode", { accepts, refuses });
});

it("has no rules for a country without postal codes", () => {
  expect(refusal(() => postalCode({ countries: ["AE"] }))).toContain("it has no rules for AE");
});
