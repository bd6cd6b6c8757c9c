import { defineConstraint } from "../constraint/define.js";
import { COUNTRY_CODES } from "./iso-3166.js";

// Since ISO 9362:2014, the four characters that name the institution may be digits too.
const BIC = /^[a-z\d]{4}[a-z]{2}[a-z\d]{2}(?:[a-z\d]{3})?$/i;

// SWIFT gives Kosovo a code that ISO 3166 does not assign.
const isCountry = (code: string) => COUNTRY_CODES.has(code) || code === "XK";

/**
 * A BIC (SWIFT code) of 8 or 11 characters.
 *
 * @example validate(string(bic()), "DEUTDEFF").valid; // => true
 */
export const bic = defineConstraint({
  name: "bic",
  messages: { "bic.message": "must be a valid BIC" },
  validatedBy: { string: () => (value) => BIC.test(value) && isCountry(value.slice(4, 6).toUpperCase()) },
});
