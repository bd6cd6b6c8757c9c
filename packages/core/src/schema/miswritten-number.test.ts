import { expect, it } from "vitest";
import * as p from "../index.js";
import de from "../locales/de.js";
import { messages } from "../testing/harness.js";
import { translations } from "../testing/translations.js";

const bound = (schema, value, options) =>
  p.createValidator(options).validate(schema, value, { coerce: true }).violations[0];

it.each(["12,5", "1,234.5", "1.234,5", "1 000", "1\u202f000", "1'000", "12,50 €", "١٢", "１２"])(
  "says how to write %s",
  (text) => {
    expect([p.number(), p.integer(), p.bigint()].map((schema) => bound(schema, text))).toMatchObject([
      { code: "type", attributes: { expected: "number" }, message: "must be a valid number, such as 1234.56" },
      { code: "type", attributes: { expected: "integer" }, message: "must be a whole number, such as 1234" },
      { code: "type", attributes: { expected: "bigint" }, message: "must be a whole number, such as 1234" },
    ]);
  },
);

it("gives no example where another spelling would not help", () => {
  expect(bound(p.number(), "twelve").message).toBe("must be a number");
  expect(bound(p.integer(), "12.5").message).toBe("must be a whole number");
  expect(messages(p.number(), "12,5")).toEqual(["must be a number"]);
  expect(messages(p.string(p.email({ message: "{type.number}" })), "12,5")).toEqual(["must be a number"]);
});

it.each(translations)("has an example in $locale", (bundle) => {
  const options = { bundles: [bundle], locale: bundle.locale };
  for (const [schema, example] of [
    [p.number(), /1234\.56/],
    [p.integer(), /1234(?!\.)/],
    [p.bigint(), /1234(?!\.)/],
  ]) {
    expect(bound(schema, "12,5", options).message).toMatch(example);
    expect(bound(schema, "12,5", options).message).not.toContain("such as");
    expect(bound(schema, "x", options).message).not.toMatch(example);
  }
});

it("keeps the wording of a user's bundle", () => {
  const own = (locale) => ({ locale, messages: { "type.number": "ours" } });
  expect(bound(p.number(), "12,5", { bundles: [own("fi")], locale: "fi" }).message).toBe("ours");
  expect(bound(p.number(), "12,5", { bundles: [de, own("de")], locale: "de" }).message).toBe("ours");
  expect(bound(p.number(), "12,5", { bundles: [own(undefined)] }).message).toBe("ours");
});
