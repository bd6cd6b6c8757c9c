import { countrySpecs, isValidIBAN } from "ibantools";
import { defineConstraint } from "../constraint/define.js";
import { checkCountries, countryAttributes } from "./countries.js";
import { compact } from "./short-ascii.js";

/** Where the IBAN registry allows letters, and ibantools only digits, or the other way round. */
const WIDER_LAYOUTS: Readonly<Record<string, RegExp>> = {
  BR: /^BR\d\d[A-Z\d]{8}\d{15}[A-Z][A-Z\d]$/,
  BY: /^BY\d\d[A-Z\d]{4}\d{4}[A-Z\d]{16}$/,
  DO: /^DO\d\d[A-Z\d]{4}\d{20}$/,
  PK: /^PK\d\d[A-Z]{4}[A-Z\d]{16}$/,
};

/** ISO 7064, MOD 97-10, in which A counts as 10 and Z as 35. */
function hasRightCheckDigits(iban: string): boolean {
  const digits = `${iban.slice(4)}${iban.slice(0, 2)}00`.replace(/[A-Z]/g, (letter) => `${parseInt(letter, 36)}`);
  return 98n - (BigInt(digits) % 97n) === BigInt(iban.slice(2, 4));
}

const isIban = (text: string) =>
  isValidIBAN(text) || (WIDER_LAYOUTS[text.slice(0, 2)]?.test(text) === true && hasRightCheckDigits(text));

/**
 * An IBAN with its country's layout and right check digits, from any country unless given `countries`.
 *
 * @throws DefinitionError for a country that has no IBANs
 * @example validate(string(iban({ countries: ["DE", "AT"] })), "DE89 3704 0044 0532 0130 00").valid; // => true
 */
export const iban = defineConstraint({
  name: "iban",
  messages: {
    "iban.message": ({ countries }, { format }) =>
      `must be a valid IBAN${countries ? ` (${format(countries, "or")})` : ""}`,
  },
  attributes: countryAttributes,
  checkAttributes: checkCountries(Object.keys(countrySpecs).filter((country) => countrySpecs[country]?.chars)),
  validatedBy: {
    string:
      ({ countries }) =>
      (value) => {
        const text = compact(value);
        return (countries?.includes(text.slice(0, 2)) ?? true) && isIban(text);
      },
  },
});
