import { COUNTRIES } from "postal-code-checker";
import { defineConstraint } from "../constraint/define.js";
import { checkCountries, countryAttributes } from "./countries.js";
import { isShortAscii } from "./short-ascii.js";

/** Where Google's address data lacks a form that people write, or takes codes that the country cannot have. */
const AMENDED: Readonly<Record<string, RegExp>> = {
  AZ: /^(?:AZ ?)?\d{4}$/,
  CA: /^[ABCEGHJ-NPRSTVXY]\d[ABCEGHJ-NPRSTV-Z][ -]?\d[ABCEGHJ-NPRSTV-Z]\d$/,
  ES: /^(?:0[1-9]|[1-4]\d|5[0-2])\d{3}$/,
  FR: /^(?!00)\d\d ?\d{3}$/,
  HT: /^(?:HT ?)?\d{4}$/,
  IE: /^(?:[AC-FHKNPRTV-Y]\d\d|D6W) ?[\dAC-FHKNPRTV-Y]{4}$/,
  LT: /^(?:LT-)?\d{5}$/,
  LV: /^(?:LV-)?\d{4}$/,
};

// What people type to get past a form.
const ONLY_ZEROS = /^[0 -]+$/;

const WITH_CODES = Object.keys(COUNTRIES).filter((country) => COUNTRIES[country]?.patterns.length);

function formatsOf(country: string): RegExp[] {
  const amended = AMENDED[country];
  // The package writes each pattern between slashes.
  return amended ? [amended] : (COUNTRIES[country]?.patterns ?? []).map((text) => new RegExp(text.slice(1, -1)));
}

/** Shaped like a postal code of one of the `countries`, or of any if they are left out. It need not be in use. */
export const postalCode = defineConstraint({
  name: "postalCode",
  messages: {
    "postalCode.message": ({ countries }, { format }) =>
      `must be a valid postal code${countries ? ` (${format(countries, "or")})` : ""}`,
  },
  attributes: countryAttributes,
  checkAttributes: checkCountries(WITH_CODES),
  validatedBy: {
    string: ({ countries = WITH_CODES }) => {
      const formats = countries.flatMap(formatsOf);
      return (value) => {
        if (!isShortAscii(value) || ONLY_ZEROS.test(value)) return false;
        const code = value.toUpperCase();
        return formats.some((format) => format.test(code));
      };
    },
  },
});
