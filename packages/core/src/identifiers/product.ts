import eanModule from "validator/lib/isEAN.js";
import isbnModule from "validator/lib/isISBN.js";
import { defineConstraint } from "../constraint/define.js";
import { integer } from "../schema/number.js";
import { functionOf, isShortAscii } from "./checker.js";

const isEan = functionOf(eanModule);
const isIsbn = functionOf(isbnModule);

/** An ISBN with a right check digit, of 10 or 13 digits unless given a `version`. Spaces and hyphens may group them. */
export const isbn = defineConstraint({
  name: "isbn",
  messages: { "isbn.message": ({ version }) => `must be a valid ISBN${version ? `-${version}` : ""}` },
  attributes: { version: integer().optional() },
  checkAttributes: ({ version = 13 }) => (version === 10 || version === 13 ? undefined : "set version to 10 or 13"),
  validatedBy: {
    string:
      ({ version }) =>
      (value) =>
        isShortAscii(value) &&
        ((version !== 13 && isIsbn(value.toUpperCase(), "10")) ||
          // validator takes any EAN-13, but only 978 and 979 are books.
          (version !== 10 && /^97[89]/.test(value) && isIsbn(value, "13"))),
  },
});

/** An EAN-8, EAN-13 or GTIN-14 with a right check digit. */
export const ean = defineConstraint({
  name: "ean",
  messages: { "ean.message": "must be a valid EAN barcode number" },
  validatedBy: { string: () => (value) => isShortAscii(value) && isEan(value) },
});
