import { array, enumOf, integer, min, notBlank, notEmpty, object, string, when } from "@proviso/core";
import { iban } from "@proviso/core/identifiers";

const Line = object({ sku: string(notBlank()), quantity: integer(min(1)).default(1) });

export default object(
  {
    payment: enumOf(["card", "debit"]),
    account: string().optional(),
    lines: array(Line, notEmpty()),
  },
  when({ payment: "debit" }, { account: [notBlank(), iban()] }),
);
