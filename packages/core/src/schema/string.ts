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

/**
 * A string. Its arguments are its constraints, and normalisers such as `trim()`, which run first. `""` passes unless a
 * constraint refuses it.
 *
 * @example assertValid(string(trim(), notBlank(), size({ max: 80 })), " Ada "); // => "Ada"
 */
export const string: Scalar<string> = /* @__PURE__ */ scalar(stringKind);

/**
 * For an attribute of a constraint: the name of a field of the object that the constraint is put on. The compiler
 * checks the name, and the constraint reads only the fields that are named so.
 *
 * @example
 * const differs = defineConstraint({
 *   name: "differs",
 *   attributes: { one: fieldName(), other: fieldName() },
 *   validatedBy: { object: ({ one, other }) => (value) => value[one] !== value[other] },
 * });
 * object({ from: string(), to: string() }, differs({ one: "from", other: "to" }));
 */
export function fieldName(): Schema<string & FieldName> {
  return declare(stringKind, [], { isFieldName: true });
}
