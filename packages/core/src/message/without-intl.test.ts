import { afterEach, describe, expect, it, vi } from "vitest";
import * as p from "../index.js";
import de from "../locales/de.js";
import { translations } from "../testing/translations.js";

afterEach(() => vi.unstubAllGlobals());

const { DateTimeFormat, NumberFormat, getCanonicalLocales } = Intl;

describe.each([
  ["without PluralRules and ListFormat", { DateTimeFormat, NumberFormat, getCanonicalLocales }],
  ["without Intl", undefined],
])("a runtime %s", (_, intl) => {
  function messagesIn(bundle) {
    vi.stubGlobal("Intl", intl);
    const schema = p.tuple([
      p.string(p.size({ min: 1 })),
      p.string(p.size({ min: 2 })),
      ...[["a"], ["a", "b"], ["a", "b", "c"]].map((values) => p.enumOf(values)),
    ]);
    const { validate } = p.createValidator({ bundles: [bundle], locale: bundle.locale });
    return validate(schema, ["", "", "x", "x", "x"]).violations.map(({ message }) => message);
  }

  it("has the usual English", () => {
    const usual = ["must be a", "must be a or b", "must be a, b, or c"];
    expect(messagesIn({ locale: "en-US", messages: {} })).toEqual([
      "must have at least 1 character",
      "must have at least 2 characters",
      ...usual,
    ]);
  });

  it("puts no English word in another language's list", () => {
    expect(messagesIn(de).at(-1)).toBe("muss a / b / c sein");
  });

  it("reports in every language", () => {
    for (const bundle of translations) expect(messagesIn(bundle).join()).not.toMatch(/undefined|must|[#{]/);
  });
});
