import { CurrencyCodes } from "validator/lib/isISO4217.js";
import { CountryCodes } from "validator/lib/isISO31661Alpha2.js";
import { defineConstraint } from "../constraint/define.js";

const among = (codes: ReadonlySet<string>) => ({
  validatedBy: { string: () => (value: string) => codes.has(value) },
  jsonSchema: () => ({ enum: [...codes] }),
});

/** An ISO 3166-1 alpha-2 code, in upper case: `NO`. */
export const countryCode = defineConstraint({
  name: "countryCode",
  messages: { "countryCode.message": "must be a valid country code, such as US" },
  ...among(CountryCodes),
});

/** An ISO 4217 code, in upper case: `EUR`. */
export const currencyCode = defineConstraint({
  name: "currencyCode",
  messages: { "currencyCode.message": "must be a valid currency code, such as USD" },
  ...among(CurrencyCodes),
});
