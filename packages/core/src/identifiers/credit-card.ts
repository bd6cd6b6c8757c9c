import networksOf from "credit-card-type";
import { defineConstraint } from "../constraint/define.js";
import { hasLuhnCheckDigit } from "./check-digits.js";
import { compact } from "./short-ascii.js";

// credit-card-type leaves out Visa's oldest length, which payment services' test cards still have.
const SHORT_VISA = /^4\d{12}$/;

const fitsNetwork = (digits: string) =>
  SHORT_VISA.test(digits) || networksOf(digits).some(({ lengths }) => lengths.includes(digits.length));

/**
 * The number of a card of a known network, with a right check digit. Spaces and hyphens may group the digits.
 *
 * @example validate(string(creditCard()), "4111 1111 1111 1111").valid; // => true
 */
export const creditCard = defineConstraint({
  name: "creditCard",
  messages: { "creditCard.message": "must be a valid card number" },
  validatedBy: {
    string: () => (value) => {
      const digits = compact(value);
      return /^\d/.test(value) && /^\d+$/.test(digits) && hasLuhnCheckDigit(digits) && fitsNetwork(digits);
    },
  },
});
