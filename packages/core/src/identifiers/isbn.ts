import { defineConstraint } from "../constraint/define.js";
import { integer } from "../schema/number.js";
import { hasGtinCheckDigit, hasIsbn10CheckDigit } from "./check-digits.js";
import { compact } from "./short-ascii.js";

const isIsbn10 = (text: string) => /^\d{9}[\dX]$/.test(text) && hasIsbn10CheckDigit(text);
const isIsbn13 = (text: string) => /^97[89]\d{10}$/.test(text) && hasGtinCheckDigit(text);

/**
 * An ISBN with a right check digit, of 10 or 13 digits unless given a `version`. Spaces and hyphens may group them.
 *
 * @example validate(string(isbn({ version: 13 })), "978-0-306-40615-7").valid; // => true
 */
export const isbn = defineConstraint({
  name: "isbn",
  messages: { "isbn.message": ({ version }) => `must be a valid ISBN${version ? `-${version}` : ""}` },
  attributes: { version: integer().optional() },
  checkAttributes: ({ version = 13 }) => (version === 10 || version === 13 ? undefined : "set version to 10 or 13"),
  validatedBy: {
    string:
      ({ version }) =>
      (value) => {
        const text = compact(value);
        return (version !== 13 && isIsbn10(text)) || (version !== 10 && isIsbn13(text));
      },
  },
});
