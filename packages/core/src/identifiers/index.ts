export { bic, iban } from "./bank.js";
export { creditCard, luhn } from "./card.js";
export { countryCode, currencyCode } from "./iso-codes.js";
export { phone } from "./phone.js";
export { postalCode } from "./postal-code.js";
export { ean, isbn } from "./product.js";
