import type { AnySchema, Input, Output } from "../model/schema.js";
import { schemaKind } from "../schema/kind.js";
import { describeMembers } from "../schema/members.js";
import { declare, type Schema } from "../schema/schema.js";

/** For attributes: a `union` of scalars without constraints, which needs none of the code that tries members. */
export function either<M extends AnySchema>(members: readonly M[]): Schema<Output<M>, Input<M>> {
  const children = members.map((member) => member["~def"]);
  const kind = schemaKind({
    type: "union",
    valueKind: undefined,
    fromText: (text) =>
      children.map(({ fromText }) => fromText?.(text) ?? text).find((value, at) => children[at]?.hasType(value)) ??
      text,
    emptyText: () => (children.some(({ type }) => type === "string") ? "" : undefined),
    hasType: (value) => children.some(({ hasType }) => hasType(value)),
    jsonSchema: (anyOf) => ({ anyOf }),
    describe: describeMembers,
  });
  return declare(kind, [], { children });
}
