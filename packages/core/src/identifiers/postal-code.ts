import { COUNTRIES } from "postal-code-checker";
import { defineConstraint } from "../constraint/define.js";
import { checkCountries, countryAttributes } from "./countries.js";
import { isShortAscii } from "./short-ascii.js";

/** Where Google's address data lacks a form that people write, or takes codes that the country cannot have. */
const AMENDED: Readonly<Record<string, RegExp>> = {
  AZ: /^(?:AZ ?)?\d{4}$/,
  BR: /^\d\d\.?\d{3}-?\d{3}$/,
  CA: /^[ABCEGHJ-NPRSTVXY]\d[ABCEGHJ-NPRSTV-Z][ -]?\d[ABCEGHJ-NPRSTV-Z]\d$/,
  CL: /^\d{3}-?\d{4}$/,
  ES: /^(?:0[1-9]|[1-4]\d|5[0-2])\d{3}$/,
  FR: /^(?!00)\d\d ?\d{3}$/,
  HT: /^(?:HT ?)?\d{4}$/,
  IE: /^(?:[AC-FHKNPRTV-Y]\d\d|D6W) ?[\dAC-FHKNPRTV-Y]{4}$/,
  IN: /^\d{3} ?\d{3}$/,
  LV: /^\d{4}$/,
  SA: /^\d{5}(?:-\d{4})?$/,
  SV: /^(?:CP )?[1-3][1-7][0-2]\d$/,
  TW: /^\d{3}(?:-?\d{2,3})?$/,
};

/** The letters that addresses in a country put before its codes, with a hyphen. */
const PREFIXES: Readonly<Record<string, string>> = {
  AX: "AX",
  CH: "CH",
  CY: "CY",
  DK: "DK",
  FI: "FI",
  FO: "FO",
  HR: "HR",
  LI: "FL|LI",
  LT: "LT",
  LU: "LU?",
  LV: "LV",
  MD: "MD",
  NO: "NO",
  SE: "SE",
  SI: "SI",
};

// What people type to get past a form.
const ONLY_ZEROS = /^(?:[a-z]+-)?[0 .-]+$/i;

const WITH_CODES = Object.keys(COUNTRIES).filter((country) => COUNTRIES[country]?.patterns.length);

function formatsOf(country: string): RegExp[] {
  const amended = AMENDED[country];
  // The package writes each pattern between slashes.
  const sources = amended ? [amended.source] : (COUNTRIES[country]?.patterns ?? []).map((text) => text.slice(1, -1));
  const prefix = PREFIXES[country];
  return sources.map((source) => new RegExp(prefix ? source.replace("^", `^(?:(?:${prefix})-)?`) : source));
}

/**
 * Shaped like a postal code of one of the `countries`, or of any if they are left out. It need not be in use.
 *
 * @throws DefinitionError for a country whose codes it does not know
 * @example validate(string(postalCode({ countries: ["GB"] })), "SW1A 1AA").valid; // => true
 */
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
