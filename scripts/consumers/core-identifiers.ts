import { strictEqual, throws } from "node:assert";
import { DefinitionError, string, validate } from "@proviso/core";
import * as identifiers from "@proviso/core/identifiers";

const samples = [
  [identifiers.bic(), "DEUTDEFF", "DEUT"],
  [identifiers.countryCode(), "DE", "XX"],
  [identifiers.creditCard(), "4111111111111111", "4111111111111112"],
  [identifiers.currencyCode(), "EUR", "EUX"],
  [identifiers.ean(), "4006381333931", "4006381333932"],
  [identifiers.iban(), "DE89370400440532013000", "DE89370400440532013001"],
  [identifiers.isbn(), "9780306406157", "9780306406158"],
  [identifiers.luhn(), "79927398713", "79927398714"],
  [identifiers.phone({ countries: ["DE"] }), "+4915123456789", "+49151"],
  [identifiers.postalCode({ countries: ["DE"] }), "10115", "1011"],
] as const;

export function use() {
  for (const [constraint, right, wrong] of samples) {
    strictEqual(validate(string(constraint), right).violations.length, 0, right);
    strictEqual(validate(string(constraint), wrong).violations.length, 1, wrong);
  }
  // The subpath and the main entry share one copy of core.
  throws(() => identifiers.phone({ countries: ["nowhere"] }), DefinitionError);
}
