import { strictEqual, throws } from "node:assert";
import { DefinitionError, string, validate } from "@proviso/core";
import { nationalId } from "@proviso/core/national-id";

export const Cpf = string(nationalId({ country: "BR", type: "cpf" }));

export function use() {
  strictEqual(validate(Cpf, "390.533.447-05").valid, true);
  strictEqual(validate(Cpf, "390.533.447-06").valid, false);
  // The subpath and the main entry share one copy of core.
  throws(() => nationalId({ country: "BR", type: "unknown" }), DefinitionError);
}
