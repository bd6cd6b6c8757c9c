import { invalidDefinition } from "../errors.js";
import type { Node } from "./node.js";
import { nodeOf } from "./node.js";
import { declare, type Schema } from "./schema.js";
import type { AnySchema, FieldsOf, Input, Output, Present, Rules, ServicesOf } from "./types.js";

/** A `const` that is read too early throws a ReferenceError. Where it is merely undefined, that is the cause. */
const undeclared = () =>
  invalidDefinition("lazy's function returned nothing: declare its schema first", { cause: new ReferenceError() });

/**
 * A schema that is looked up on first use, so that a schema can contain itself.
 *
 * @example const Tree: Schema<TreeNode> = object({ children: array(lazy(() => Tree)) });
 */
export function lazy<S extends AnySchema, A, B, C, D, E, F, G>(
  get: () => S,
  ...constraints: Rules<NoInfer<Present<Output<S>>>, NoInfer<FieldsOf<Output<S>>>, A, B, C, D, E, F, G>
): Schema<Output<S>, Input<S>, NoInfer<ServicesOf<S> & A & B & C & D & E & F & G>> {
  let node: Node | undefined;
  const target = () => {
    node ??= nodeOf(get() ?? undeclared(), "What lazy's function returns");
    return node;
  };
  return declare("lazy", constraints, { target });
}
