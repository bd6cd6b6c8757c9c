import { js } from "../model/code.js";
import { schemaKind } from "./kind.js";
import { type Scalar, scalar } from "./scalar.js";
import { declare, type Schema } from "./schema.js";
import type { FieldName } from "./types.js";

const stringKind = schemaKind({
  type: "string",
  valueKind: "string",
  emptyText: () => "",
  hasType: (value) => typeof value === "string",
  emitHasType: (value) => js`typeof ${value} === "string"`,
  jsonSchema: () => ({ type: "string" }),
});

/** A string. */
export const string: Scalar<string> = /* @__PURE__ */ scalar(stringKind);

/** For an attribute of a constraint: the name of a field of the object that the constraint is put on. */
export function fieldName(): Schema<string & FieldName> {
  return declare(stringKind, [], { isFieldName: true });
}
