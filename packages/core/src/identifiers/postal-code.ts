import postalCodeModule, { locales } from "validator/lib/isPostalCode.js";
import { defineConstraint } from "../constraint/define.js";
import { functionOf, isShortAscii } from "./checker.js";
import { checkCountries, countryAttributes } from "./countries.js";

const isPostalCode = functionOf(postalCodeModule);

/** Shaped like a postal code of one of the `countries`, or of any if they are left out. It need not be in use. */
export const postalCode = defineConstraint({
  name: "postalCode",
  messages: {
    "postalCode.message": ({ countries }, { format }) =>
      `must be a valid postal code${countries ? ` (${format(countries, "or")})` : ""}`,
  },
  attributes: countryAttributes,
  checkAttributes: checkCountries(locales),
  validatedBy: {
    string: ({ countries }) => {
      const wanted = locales.filter((country) => countries?.includes(country) ?? true);
      return (value) => isShortAscii(value) && wanted.some((country) => isPostalCode(value, country));
    },
  },
});
