import { expect, it } from "vitest";
import * as p from "../index.js";
import de from "../locales/de.js";
import { isMeantFor } from "../message/built-in-only.js";
import { engineMessages } from "../message/engine-messages.js";
import { factories } from "../testing/catalogue.js";
import { translations } from "../testing/translations.js";

/** The built-ins of version 0.1. This list never grows. */
const FIRST_KEYS = `
  check notNull isNull notEmpty notBlank assertTrue assertFalse size min max exclusiveMin exclusiveMax range
  positive positiveOrZero negative negativeOrZero decimalMin decimalMax digits multipleOf pattern startsWith
  endsWith contains notContains oneOf uniqueElements strongPassword past pastOrPresent future futureOrPresent
  email url uri uuid ipv4 ipv6 hostname base64 isoDate isoTime isoDateTime isoDuration fieldsMatch requiredWith
  ordered atLeastOneOf exactlyOneOf creditCard luhn iban bic isbn ean phone postalCode countryCode currencyCode
  fileSize fileExtension fileType`
  .trim()
  .split(/\s+/)
  .map((name) => `${name}.message`);

/** The engine's messages of version 0.1. */
const FIRST_ENGINE_KEYS =
  /^(?:required|union|unknownKey|limit)\.|^type\.(?:string|number|integer|bigint|boolean|date|offset|file|object|array|set|map|enum|tuple|other)$/;

const translatedKeys = new Set(translations.flatMap(({ messages }) => Object.keys(messages)));
const newerKeys = [...translatedKeys].filter((key) => !FIRST_KEYS.includes(key) && !FIRST_ENGINE_KEYS.test(key));

it.each(newerKeys)("the translations of %s serve the built-in, and not a user's constraint of that name", (key) => {
  const definitions = Object.values(factories).map(({ definition }) => definition);
  const english = definitions.find(({ messages }) => messages?.[key])?.messages ?? engineMessages;
  for (const { messages } of translations.filter(({ messages }) => Object.hasOwn(messages, key))) {
    expect(isMeantFor(messages[key], { [key]: "mine" }), "add the key to NEWER_KEYS").toBe(false);
    expect(isMeantFor(messages[key], english), "wrap the built-in's messages in builtInOnly").toBe(true);
  }
});

it("a constraint that is named as one of the engine's newer codes keeps its message", () => {
  const { validate } = p.createValidator({ bundles: [de], locale: "de" });
  const mine = p.defineConstraint({
    name: "duplicateKey",
    messages: { "duplicateKey.message": "mine" },
    validatedBy: { string: () => () => false },
  });
  const Lowered = p.record(p.string(p.toLowerCase()), p.integer());

  expect(validate(p.string(mine()), "").violations[0].message).toBe("mine");
  expect(validate(Lowered, { a: 1, A: 2 }).violations[0].message).toBe("ist mehrfach angegeben");
});
