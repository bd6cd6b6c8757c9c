import fc from "fast-check";
import { getCountries, getExampleNumber } from "libphonenumber-js/max";
import examples from "libphonenumber-js/mobile/examples";
import { expect, it } from "vitest";
import * as p from "../index.js";
import { messages } from "../testing/harness.js";
import { expectVerdicts, refusal } from "../testing/verdicts.js";
import { phone } from "./index.js";

const AnyMobile = p.string(phone());

it("accepts libphonenumber's example mobile of every country, however it is written", () => {
  expect(getCountries().length).toBeGreaterThanOrEqual(245);
  for (const country of getCountries()) {
    const example = getExampleNumber(country, examples);
    const forms = [example.number, example.formatInternational(), example.number.slice(1), example.formatNational()];
    expectVerdicts(p.string(phone({ countries: [country] })), "phone", {
      accepts: forms,
      refuses: [`${example.number}000000000`],
    });
    expectVerdicts(AnyMobile, "phone", {
      accepts: [...forms.filter((form) => form.match(/\d/g).length >= 7), example.number.replace("+", "00")],
      refuses: [],
    });
  }
});

it("finds a national number without countries whenever it would with the right one", () => {
  const countries = getCountries().map((country) => [
    getExampleNumber(country, examples).formatNational().replace(/\D/g, ""),
    p.string(phone({ countries: [country] })),
  ]);
  const dialled = fc.constantFrom(...countries.filter(([example]) => example.length >= 7));
  fc.assert(
    fc.property(dialled, fc.stringMatching(/^\d{1,5}$/), ([example, Schema], ending) => {
      const number = example.slice(0, -ending.length) + ending;
      fc.pre(p.validate(Schema, number).valid);
      expect(p.validate(AnyMobile, number).valid).toBe(true);
    }),
    { seed: 1, numRuns: 300 },
  );
});

it.each([
  [{}, ["+264811234567", "(+49) 151 23456789"], ["0000000", "+41 79 12 3", "+49 30 123456", "+49+15123456789"]],
  [{ countries: ["SK"] }, ["0912 123 456", "00421 912 123 456"], ["00420 601 123 456"]],
  [{ countries: ["HR", "IS"] }, ["092 123 4567", "611 1234"], ["+49 151 23456789"]],
  [{ countries: ["US"] }, ["(201) 555-0123"], ["+1 876 210 1234", "+1 506 234 5678", "800 234 5678"]],
  [{ countries: ["GB"] }, ["07400 123456", "07911 123456"], ["020 7946 0018"]],
  [{ types: ["landline"] }, ["+49 30 123456", "030 123456", "+1 201 555 0123"], ["+49 151 23456789"]],
  [{ countries: ["DE"], types: ["mobile", "landline"] }, ["030 123456", "0151 23456789"], ["0800 1234567"]],
  [{ types: ["tollFree"] }, ["+1 800 234 5678", "+800 1234 5678", "0800 1234567"], ["+1 201 555 0123"]],
  [{ countries: ["GB"], types: ["premiumRate", "voip"] }, ["0901 234 5678", "056 1234 5678"], ["07400 123456"]],
])("with %j accepts only such numbers", (attributes, accepts, refuses) => {
  expectVerdicts(p.string(phone(attributes)), "phone", { accepts, refuses });
});

it("names the kinds of line that it wants", () => {
  expect(messages(AnyMobile, "?")).toEqual(["must be a valid mobile phone number"]);
  expect(messages(p.string(phone({ countries: ["DE"], types: ["landline", "tollFree"] })), "?")).toEqual([
    "must be a valid landline or toll-free phone number (DE)",
  ]);
});

it("refuses types that it does not know", () => {
  expect(refusal(() => phone({ types: [] }))).toContain("list at least one type");
  expect(refusal(() => phone({ types: ["fax"] }))).toContain("mobile, landline");
});

it("takes one slash between digits", () => {
  expectVerdicts(p.string(phone({ countries: ["DE", "BE"] })), "phone", {
    accepts: ["0171/1234567", "0171 / 123 45 67", "+49 (0)171/1234567", "0475/12.34.56"],
    refuses: ["/01711234567", "01711234567/", "0171//1234567", "01/71/1234567"],
  });
});
