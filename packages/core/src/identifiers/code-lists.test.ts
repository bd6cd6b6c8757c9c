import currencies from "currency-codes";
import { COUNTRIES } from "postal-code-checker";
import { expect, it } from "vitest";
import * as p from "../index.js";
import { expectVerdicts } from "../testing/verdicts.js";
import { countryCode, currencyCode } from "./index.js";

it("knows the same countries as Google's address data", () => {
  expect(p.toJsonSchema(p.string(countryCode())).enum).toEqual(Object.keys(COUNTRIES).sort());
});

it("knows every currency of ISO's list, the newest among them", () => {
  expectVerdicts(p.string(currencyCode()), "currencyCode", {
    accepts: [...currencies.codes(), "XCG", "ZWG"],
    refuses: ["DEM", "BTC"],
  });
});
