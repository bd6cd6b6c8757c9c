import { expect, it } from "vitest";
import * as p from "../index.js";
import { factories } from "../testing/catalogue.js";
import { messages } from "../testing/harness.js";
import { expectVerdicts, refusal } from "../testing/verdicts.js";
import * as identifiers from "./index.js";

it.each([
  [
    "creditCard",
    undefined,
    ["4111111111111111", "4111 1111 1111 1111", "5555-5555-5555-4444", "378282246310005"],
    ["4111111111111112", "411111111111", "5108", "51000000000008", "0000000000000000", "4111x111111111111"],
  ],
  [
    "luhn",
    undefined,
    ["79927398713", "7992 7398-713", "18", "0".repeat(64)],
    ["79927398710", "0", "--", "1 8 ", "1a8", "0".repeat(65)],
  ],
  [
    "iban",
    undefined,
    ["DE89370400440532013000", "gb82 west 1234 5698 7654 32"],
    ["DE88370400440532013000", "DE8937040044053201300", "XX89370400440532013000", "DE89\n370400440532013000"],
  ],
  ["iban", { countries: ["DE"] }, ["DE89370400440532013000"], ["GB82WEST12345698765432"]],
  [
    "bic",
    undefined,
    ["DEUTDEFF", "DEUTDEFF500", "E097AEXX"],
    ["DEUTDEF", "DEUTDEFF5", "DEUTDEFF5000", "DEUTZZFF", "E0971EXX"],
  ],
  [
    "isbn",
    undefined,
    ["0-306-40615-2", "080442957x", "978-0-306-40615-7"],
    ["0-306-40615-3", "978-0-306-40615-8", "4006381333931"],
  ],
  ["isbn", { version: 10 }, ["0306406152"], ["9780306406157"]],
  ["isbn", { version: 13 }, ["9780306406157"], ["0306406152"]],
  ["ean", undefined, ["4006381333931", "73513537", "04006381333931"], ["4006381333932", "7351353", "004006381333931"]],
  [
    "phone",
    undefined,
    ["+1 (415) 555-2671", "+49 151 23456789", "090-1234-5678"],
    ["12345", "call me", "+1234567890123456", "+49 151 23456789 x1"],
  ],
  ["phone", { countries: ["DE", "FR"] }, ["0151 23456789", "06.12.34.56.78"], ["+1 415 555 2671", "+49 30 123456"]],
  ["postalCode", undefined, ["10115", "SW1A 1AA"], ["?", "1"]],
  ["postalCode", { countries: ["US", "CA"] }, ["94103", "94103-1234", "K1A 0B1"], ["9410", "941031", "SW1A 1AA"]],
  ["countryCode", undefined, ["NO", "GB"], ["no", "UK", "NOR", "ß"]],
  ["currencyCode", undefined, ["EUR", "JPY"], ["eur", "EU", "ABC"]],
])("%s with %j accepts only valid values", (name, attributes, accepts, refuses) => {
  expectVerdicts(p.string(factories[name](attributes)), name, { accepts, refuses: ["", ...refuses] });
});

it("names the countries that it wants", () => {
  expect(messages(p.string(identifiers.postalCode({ countries: ["US", "CA"] })), "?")).toEqual([
    "must be a valid postal code (US or CA)",
  ]);
});

it.each(["iban", "phone", "postalCode"])("%s refuses a country that it has no rules for", (name) => {
  expect(refusal(() => factories[name]({ countries: ["UK"] }))).toMatch(/it has no rules for UK: use .*, GB, /);
  expect(refusal(() => factories[name]({ countries: [] }))).toContain("list at least one country");
});

it("refuses an ISBN version that does not exist", () => {
  expect(refusal(() => identifiers.isbn({ version: 12 }))).toBe("Constraint isbn: set version to 10 or 13");
});
