import { defineConstraint } from "../constraint/define.js";
import { COUNTRY_CODES } from "./iso-3166.js";

/**
 * An ISO 3166-1 alpha-2 code, in upper case.
 *
 * @example validate(string(toUpperCase(), countryCode()), "no").value; // => "NO"
 */
export const countryCode = defineConstraint({
  name: "countryCode",
  messages: { "countryCode.message": "must be a valid country code, such as US" },
  validatedBy: { string: () => (value) => COUNTRY_CODES.has(value) },
  jsonSchema: () => ({ enum: [...COUNTRY_CODES] }),
});
