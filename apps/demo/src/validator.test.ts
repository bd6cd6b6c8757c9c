import { loadBundles } from "@proviso/core/node";
import { expect, test } from "vitest";
import { validator } from "./validator.js";

const bundles = loadBundles(new URL("../messages", import.meta.url));

const parametersOf = (locale) => {
  const { messages } = bundles.find((bundle) => bundle.locale === locale);
  return Object.entries(messages).map(([key, template]) => [key, template.match(/\{\w+\}/g)?.sort()]);
};

test.each(validator.locales.filter((locale) => locale !== "en"))(
  "%s translates each of the demo's messages, with the same parameters",
  (locale) => expect(parametersOf(locale)).toEqual(parametersOf(undefined)),
);
