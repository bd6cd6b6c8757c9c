import type { SchemaKind } from "../model/node.js";
import { engineRule } from "../model/rule.js";
import { isMissing, kindOf } from "../value/kind.js";

/** A kind of schema. Left out, the type test goes by `valueKind`, and JSON Schema gets only an `x-type`. */
export function schemaKind(own: Pick<SchemaKind, "type" | "valueKind"> & Partial<SchemaKind>): SchemaKind {
  const { type, valueKind } = own;
  return {
    hasType: (value) => (valueKind ? kindOf(value) === valueKind : !isMissing(value)),
    typeRule: engineRule("type", valueKind ? type : "other", { expected: type }),
    jsonSchema: () => ({ "x-type": type }),
    ...own,
  };
}
