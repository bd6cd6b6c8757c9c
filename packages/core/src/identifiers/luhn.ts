import { defineConstraint } from "../constraint/define.js";
import { hasLuhnCheckDigit } from "./check-digits.js";
import { compact, isShortAscii } from "./short-ascii.js";

/**
 * Two or more digits that end in their Luhn check digit. Spaces and hyphens may group them.
 *
 * @example validate(string(luhn()), "7992 7398 713").valid; // => true
 */
export const luhn = defineConstraint({
  name: "luhn",
  messages: { "luhn.message": "must be a number with a valid check digit" },
  validatedBy: {
    string: () => (value) => isShortAscii(value) && /^\d[\d -]*\d$/.test(value) && hasLuhnCheckDigit(compact(value)),
  },
});
