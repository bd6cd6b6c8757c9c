import { expect, it } from "vitest";
import * as p from "../index.js";
import de from "../locales/de.js";
import ja from "../locales/ja.js";
import { refusal } from "../testing/verdicts.js";

const Email = p.string(p.email());
const bundle = (locale, text = `${locale}`) => ({ locale, messages: { "email.message": text } });
const messageOf = (options, locale) => p.createValidator(options).validate(Email, "", { locale }).violations[0].message;

it("falls back through region, language, no locale, the validator's locale and English", () => {
  const bundles = ["de-CH", "de", undefined, "fr", "en"].map((locale) => bundle(locale));
  const found = [0, 1, 2, 3, 4, 5].map((dropped) =>
    messageOf({ locale: "fr", bundles: bundles.slice(dropped) }, "de-CH"),
  );
  expect(found).toEqual(["de-CH", "de", "undefined", "fr", "en", "must be a valid email address"]);
});

it("falls back for each key by itself", () => {
  const validator = p.createValidator({ bundles: [de, bundle("de-CH")] });
  const { violations } = validator.validate(p.string(p.notEmpty(), p.email()), "", { locale: "de-CH" });
  expect(violations.map(({ message }) => message)).toEqual(["darf nicht leer sein", "de-CH"]);
});

it("lets the later bundle of a language win", () => {
  expect(messageOf({ bundles: [de, bundle("de", "mine")] }, "de")).toBe("mine");
  expect(messageOf({ bundles: [bundle("de", "mine"), de] }, "de")).toBe("muss eine gültige E-Mail-Adresse sein");
});

it.each(["DE", "de_AT", "de-Latn-AT-u-nu-arab"])("finds German for %s", (locale) => {
  expect(messageOf({ bundles: [bundle("de")] }, locale)).toBe("de");
});

it.each([
  ["zh-Hant-TW", "zh-TW"],
  ["zh-Hant", "zh-TW"],
  ["zh-HK", "zh-TW"],
  ["zh_MO", "zh-TW"],
  ["zh-Hans-TW", "zh"],
  ["zh-CN", "zh"],
  ["zh", "zh"],
])("answers %s in the script of %s", (locale, expected) => {
  expect(messageOf({ bundles: [bundle("zh"), bundle("zh-TW")] }, locale)).toBe(expected);
});

it("fills the gaps of a Traditional Chinese bundle from another one, before Simplified", () => {
  const bundles = [bundle("zh-TW"), bundle("zh"), { locale: "zh-HK", messages: {} }];
  expect(messageOf({ bundles }, "zh-HK")).toBe("zh-TW");
});

it.each([undefined, "sv", "", "not a tag", "__proto__", "x".repeat(1e5)])(
  "uses the validator's locale for an unknown one (%#)",
  (locale) => {
    expect(messageOf({ locale: "de", bundles: [bundle("de")] }, locale)).toBe("de");
  },
);

it("answers in English when asked to, whatever the validator's locale", () => {
  expect(messageOf({ locale: "de", bundles: [de] }, "en-GB")).toBe("must be a valid email address");
});

it("formats an English fallback as English", () => {
  const validator = p.createValidator({ bundles: [bundle("de")] });
  expect(validator.validate(p.number(p.oneOf([1.5, 2])), 0, { locale: "de" }).violations[0].message).toBe(
    "must be 1.5 or 2",
  );
});

it("keeps concurrent callers' languages apart", async () => {
  const validator = p.createValidator({ bundles: [de, ja] });
  const schema = p.string(p.checkAsync(async () => false));
  const results = await Promise.all(
    ["de", "ja", "en", "de"].map((locale) => validator.validateAsync(schema, "", { locale })),
  );
  expect(results.map(({ violations }) => violations[0].message)).toEqual([
    "ist ungültig",
    "正しくありません",
    "is not valid",
    "ist ungültig",
  ]);
});

it("refuses a bundle with a malformed locale", () => {
  expect(refusal(() => p.createValidator({ bundles: [bundle("d e")] }))).toBe(
    "d e is not a locale: use a tag such as de or de-CH",
  );
});
