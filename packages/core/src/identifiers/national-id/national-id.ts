import type { Validator } from "stdnum";
import { defineConstraint } from "../../constraint/define.js";
import { builtInOnly } from "../../message/built-in-only.js";
import { string } from "../../schema/string.js";
import loadStdnum from "./stdnum.cjs";

type Attributes = Record<"country" | "type", string>;

// Brazil issues no such CPF or CNPJ, though its check digits come out right.
const ONE_DIGIT_REPEATED = /^(\d)\1*$/;

/** The numbers that stdnum knows in a country, by type. A VAT number is also `vat`, whatever the country calls it. */
function numbersOf(country: string): Map<string, Validator> {
  const { stdnum = {}, euVat = {} } = loadStdnum() ?? {};
  if (!Object.hasOwn(stdnum, country)) return new Map();
  const vat = euVat[country]?.[0];
  return new Map(Object.entries({ ...(vat && { vat }), ...stdnum[country] }));
}

function checkAttributes({ country, type }: Attributes): string | undefined {
  const library = loadStdnum();
  if (!library) return "it needs the package stdnum, which is not installed: run npm install stdnum";
  const numbers = numbersOf(country);
  if (numbers.size === 0) return `it has no rules for ${country}: use ${Object.keys(library.stdnum).sort().join(", ")}`;
  if (numbers.has(type.toLowerCase())) return undefined;
  return `it knows no ${type} in ${country}: use ${[...numbers.keys()].sort().join(", ")}`;
}

function validatorOf({ country, type }: Attributes) {
  // checkAttributes has refused a type that the country lacks.
  const number = numbersOf(country).get(type.toLowerCase()) as Validator;
  return (value: string) => {
    if (value.length > 64) return false;
    try {
      const result = number.validate(value);
      return result.isValid && !(country === "BR" && ONE_DIGIT_REPEATED.test(result.compact));
    } catch {
      // Some of stdnum's checks throw on malformed text: bad data, not a fault of the server.
      return false;
    }
  };
}

/**
 * A number that a country gives to its people or companies, such as a tax or VAT number, with right check digits.
 * It needs the package `stdnum`, whose names for the types it takes.
 *
 * @throws DefinitionError if `stdnum` is not installed, or does not know the country or the type
 * @example string(nationalId({ country: "BR", type: "cpf" }))
 */
export const nationalId = defineConstraint({
  name: "nationalId",
  messages: builtInOnly({
    "nationalId.message": ({ country, type }: Attributes) =>
      `must be a valid ${type.toUpperCase()} number (${country})`,
  }),
  attributes: { country: string(), type: string() },
  checkAttributes,
  validatedBy: { string: validatorOf },
});
