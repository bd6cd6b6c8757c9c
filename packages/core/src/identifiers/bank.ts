import bicModule from "validator/lib/isBIC.js";
import ibanModule, { locales } from "validator/lib/isIBAN.js";
import { defineConstraint } from "../constraint/define.js";
import { functionOf, isShortAscii } from "./checker.js";
import { checkCountries, countryAttributes } from "./countries.js";

const isBic = functionOf(bicModule);
const isIban = functionOf(ibanModule);

/** An IBAN with its country's layout and right check digits, from any country unless given `countries`. */
export const iban = defineConstraint({
  name: "iban",
  messages: {
    "iban.message": ({ countries }, { format }) =>
      `must be a valid IBAN${countries ? ` (${format(countries, "or")})` : ""}`,
  },
  attributes: countryAttributes,
  checkAttributes: checkCountries(locales),
  validatedBy: {
    string: ({ countries }) => {
      const options = countries ? { whitelist: locales.filter((country) => countries.includes(country)) } : {};
      return (value) => isShortAscii(value) && isIban(value, options);
    },
  },
});

/** A BIC (SWIFT code) of 8 or 11 characters. */
export const bic = defineConstraint({
  name: "bic",
  messages: { "bic.message": "must be a valid BIC" },
  validatedBy: { string: () => (value) => isShortAscii(value) && isBic(value) },
});
