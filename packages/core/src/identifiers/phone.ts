import {
  type CountryCode,
  getCountries,
  getCountryCallingCode,
  type PhoneNumber,
  parsePhoneNumberFromString,
} from "libphonenumber-js/max";
import { defineConstraint } from "../constraint/define.js";
import { array } from "../schema/array.js";
import { enumOf } from "../schema/enum.js";
import { checkCountries, countryAttributes } from "./countries.js";
import { likelyCountries } from "./phone-countries.js";
import { PHONE_TYPES, type PhoneAttributes, type PhoneType } from "./phone-types.js";
import { isShortAscii } from "./short-ascii.js";

const IN_ENGLISH: Record<PhoneType, string> = {
  mobile: "mobile",
  landline: "landline",
  tollFree: "toll-free",
  premiumRate: "premium-rate",
  sharedCost: "shared-cost",
  voip: "VoIP",
  personal: "personal",
  pager: "pager",
  uan: "company-wide",
  voicemail: "voicemail",
};

const INTERNATIONAL = /^(?:\+|00)/;

// A few islands have shorter numbers, but without a country those would let any handful of digits through.
const SHORTEST_OF_ANY_COUNTRY = 7;

// People in Great Britain hold numbers from the ranges of Guernsey, the Isle of Man and Jersey.
const withSharedRanges = (country: string) => (country === "GB" ? ["GB", "GG", "IM", "JE"] : [country]);

function isOfType(number: PhoneNumber | undefined, types: readonly string[]): boolean {
  const type = number?.getType();
  // Some countries, the United States among them, give both kinds of line the same numbers.
  if (type === "FIXED_LINE_OR_MOBILE") return types.includes("FIXED_LINE") || types.includes("MOBILE");
  return type !== undefined && types.includes(type);
}

/** Reads the number as a caller in the country dials it, or as an international one that has lost its plus. */
function isNumberIn(country: CountryCode, dialled: string, types: readonly string[]): boolean {
  const callingCode = getCountryCallingCode(country);
  if (dialled.startsWith("+") && !dialled.startsWith(callingCode, 1)) return false;
  return (dialled.startsWith(callingCode) ? [dialled, `+${dialled}`] : [dialled]).some((reading) => {
    const number = parsePhoneNumberFromString(reading, country);
    // Among countries that share a calling code the parser picks one, though several may have the number.
    return number?.countryCallingCode === callingCode && isOfType(Object.assign(number, { country }), types);
  });
}

function inCountries(countries: readonly string[], types: readonly string[]) {
  // checkAttributes has refused any other code.
  const plans = countries.flatMap(withSharedRanges) as CountryCode[];
  return (dialled: string) => plans.some((country) => isNumberIn(country, dialled, types));
}

function inAnyCountry(types: readonly string[]) {
  const candidatesFor = likelyCountries(types);
  return (dialled: string) =>
    INTERNATIONAL.test(dialled)
      ? isOfType(parsePhoneNumberFromString(dialled.replace(INTERNATIONAL, "+")), types)
      : dialled.length >= SHORTEST_OF_ANY_COUNTRY &&
        candidatesFor(dialled).some((country) => isNumberIn(country, dialled, types));
}

/**
 * A phone number in national or international form, of any country unless given `countries`, and a mobile's unless
 * given `types`. Spaces, hyphens, dots, parentheses and one slash may group the digits.
 *
 * @throws DefinitionError for an unknown country
 * @example string(phone({ countries: ["DE", "AT"], types: ["mobile", "landline"] }));
 */
export const phone = defineConstraint({
  name: "phone",
  messages: {
    "phone.message": ({ countries, types = ["mobile"] }: PhoneAttributes, { format }) => {
      const kinds = types.map((type) => IN_ENGLISH[type]);
      return `must be a valid ${format(kinds, "or")} phone number${countries ? ` (${format(countries, "or")})` : ""}`;
    },
  },
  attributes: { ...countryAttributes, types: array(enumOf(Object.keys(PHONE_TYPES) as PhoneType[])).optional() },
  checkAttributes: (attributes) =>
    attributes.types?.length === 0
      ? "list at least one type, or leave types out"
      : checkCountries(getCountries())(attributes),
  validatedBy: {
    string: ({ countries, types = ["mobile"] as const }) => {
      const names = types.map((type) => PHONE_TYPES[type]);
      const isNumber = countries ? inCountries(countries, names) : inAnyCountry(names);
      return (value) => {
        // A slash follows the area code. Text with two is more likely a date.
        const dialled = isShortAscii(value) ? value.replace(/[ ().-]/g, "").replace(/(\d)\/(\d)/, "$1$2") : "";
        return /^\+?\d+$/.test(dialled) && isNumber(dialled);
      };
    },
  },
});
