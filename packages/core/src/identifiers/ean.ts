import { defineConstraint } from "../constraint/define.js";
import { hasGtinCheckDigit } from "./check-digits.js";

/**
 * An EAN-8, EAN-13 or GTIN-14 with a right check digit.
 *
 * @example validate(string(ean()), "4006381333931").valid; // => true
 */
export const ean = defineConstraint({
  name: "ean",
  messages: { "ean.message": "must be a valid EAN barcode number" },
  validatedBy: { string: () => (value) => /^(?:\d{8}|\d{13,14})$/.test(value) && hasGtinCheckDigit(value) },
});
