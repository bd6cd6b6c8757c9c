import { expect, it } from "vitest";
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

const translatedKeys = new Set(translations.flatMap(({ messages }) => Object.keys(messages)));
const newerKeys = [...translatedKeys].filter((key) => !FIRST_KEYS.includes(key) && !Object.hasOwn(engineMessages, key));

it.each(newerKeys)("the translations of %s serve the built-in, and not a user's constraint of that name", (key) => {
  const definitions = Object.values(factories).map(({ definition }) => definition);
  const english = definitions.find(({ messages }) => messages?.[key])?.messages;
  for (const { messages } of translations.filter(({ messages }) => Object.hasOwn(messages, key))) {
    expect(isMeantFor(messages[key], { [key]: "mine" }), "add the key to NEWER_KEYS").toBe(false);
    expect(isMeantFor(messages[key], english), "wrap the built-in's messages in builtInOnly").toBe(true);
  }
});
