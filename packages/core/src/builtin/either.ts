import { declare, type Schema } from "../schema/schema.js";
import type { AnySchema, Input, Output } from "../schema/types.js";
import { traitsOf } from "../type/traits.js";

/** For attributes: a `union` of scalars without constraints, which needs none of the code that tries members. */
export function either<M extends AnySchema>(members: readonly M[]): Schema<Output<M>, Input<M>> {
  const children = members.map((member) => member["~node"]);
  const traits = traitsOf("union", undefined, {
    test: (value) => children.some(({ test }) => test(value)),
    fromText: (text) =>
      children.map(({ fromText }) => fromText?.(text) ?? text).find((value, at) => children[at]?.test(value)) ?? text,
    jsonSchema: (anyOf) => ({ anyOf }),
  });
  return declare(traits, [], { children });
}
