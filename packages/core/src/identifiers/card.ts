import creditCardModule from "validator/lib/isCreditCard.js";
import luhnModule from "validator/lib/isLuhnNumber.js";
import { defineConstraint } from "../constraint/define.js";
import { functionOf, isShortAscii } from "./checker.js";

const isCreditCard = functionOf(creditCardModule);
const isLuhnNumber = functionOf(luhnModule);

// validator's pattern for Mastercard looks at the first four digits only.
const CARD_LENGTH = /^(?!5[1-5])(?:\d[ -]*){13,19}$|^(?:\d[ -]*){16}$/;

/** The number of a card of a major network, with a right check digit. Spaces and hyphens may group the digits. */
export const creditCard = defineConstraint({
  name: "creditCard",
  messages: { "creditCard.message": "must be a valid card number" },
  validatedBy: { string: () => (value) => isShortAscii(value) && CARD_LENGTH.test(value) && isCreditCard(value) },
});

/** Two or more digits that end in their Luhn check digit. Spaces and hyphens may group them. */
export const luhn = defineConstraint({
  name: "luhn",
  messages: { "luhn.message": "must be a number with a valid check digit" },
  validatedBy: { string: () => (value) => isShortAscii(value) && /^\d[\d -]*\d$/.test(value) && isLuhnNumber(value) },
});
