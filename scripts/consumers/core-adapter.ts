import { strictEqual, throws } from "node:assert";
import { DefinitionError, lazy, ValidationError } from "@proviso/core";
import { isFault, verifySchema } from "@proviso/core/adapter";

export function use() {
  // The subpath and the main entry share one copy of core.
  strictEqual(isFault(new DefinitionError("wrong")), true);
  strictEqual(isFault(new ValidationError([])), false);
  throws(() => verifySchema(lazy(() => "no schema" as never)), DefinitionError);
}
