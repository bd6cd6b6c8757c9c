import phoneModule, { locales } from "validator/lib/isMobilePhone.js";
import { defineConstraint } from "../constraint/define.js";
import { functionOf, isShortAscii } from "./checker.js";
import { checkCountries, countryAttributes } from "./countries.js";

const isMobilePhone = functionOf(phoneModule);

const countryOf = (locale: string) => locale.slice(-2);

// Some of validator's patterns let stray characters through, or a number of three digits. E.164 allows 15.
const DIALLED = /^\+?\d{7,15}$/;

/**
 * A mobile number in national or international form, of any country unless given `countries`. Spaces, hyphens, dots
 * and parentheses may group the digits.
 */
export const phone = defineConstraint({
  name: "phone",
  messages: {
    "phone.message": ({ countries }, { format }) =>
      `must be a valid mobile phone number${countries ? ` (${format(countries, "or")})` : ""}`,
  },
  attributes: countryAttributes,
  checkAttributes: checkCountries(locales.map(countryOf)),
  validatedBy: {
    string: ({ countries }) => {
      const wanted = locales.filter((locale) => countries?.includes(countryOf(locale)) ?? true);
      return (value) => {
        const dialled = isShortAscii(value) ? value.replace(/[ ().-]/g, "") : "";
        return DIALLED.test(dialled) && (isMobilePhone(dialled, wanted) || isMobilePhone(value, wanted));
      };
    },
  },
});
