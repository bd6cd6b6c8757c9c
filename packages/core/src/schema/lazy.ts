import { invalidDefinition } from "../errors.js";
import { type Node, resolve, verified } from "../model/node.js";
import { type AnySchema, type Input, nodeOf, type Output, type ServicesOf } from "../model/schema.js";
import { schemaKind } from "./kind.js";
import { declare, type Schema } from "./schema.js";
import type { FieldsOf, Present, Rules } from "./types.js";

/** A `const` that is read too early throws a ReferenceError. Where it is merely undefined, that is the cause. */
const undeclared = () =>
  invalidDefinition("lazy's function returned nothing: declare its schema first", { cause: new ReferenceError() });

const resolved = new WeakMap<Node, Node>();

/** The target, with the modifiers and constraints that were put on the `lazy`. */
function merge(node: Node, target: Node): Node {
  const { optional, nullable, required, meta, coerce, uses, normalizers, conversions } = node;
  const hasLists = uses.length + normalizers.length + conversions.length > 0;
  if (!(optional || nullable || required || meta || node.default || hasLists || coerce !== undefined)) return target;
  return verified({
    ...target,
    uses: [...target.uses, ...node.uses],
    conversions: [...node.conversions, ...target.conversions],
    optional: !!(optional || (target.optional && !required)),
    required: !!(required || (target.required && !optional)),
    coerce: target.coerce || coerce,
    normalizers: [...target.normalizers, ...normalizers],
    meta: meta ? { ...target.meta, ...meta } : target.meta,
    named: node.named ?? target.named,
    nullable: !!(node.nullable || target.nullable),
    default: node.default ?? (node.beforePartial ? undefined : target.default),
    beforePartial: node.beforePartial,
  });
}

/**
 * A schema that is looked up on first use, so that a schema can contain itself.
 *
 * @example const Tree: Schema<TreeNode> = object({ children: array(lazy(() => Tree)) });
 */
export function lazy<S extends AnySchema, A, B, C, D, E, F, G>(
  get: () => S,
  ...constraints: Rules<NoInfer<Present<Output<S>>>, NoInfer<FieldsOf<Output<S>>>, A, B, C, D, E, F, G>
): Schema<Output<S>, Input<S>, NoInfer<ServicesOf<S> & A & B & C & D & E & F & G>> {
  let declared: Node | undefined;
  const resolveLazy = (node: Node, depth: number) => {
    if (depth > 100) invalidDefinition("A lazy schema leads only to itself: put an object or a collection in between");
    declared ??= nodeOf(get() ?? undeclared(), "What lazy's function returns");
    if (!resolved.has(node)) resolved.set(node, merge(node, resolve(declared, depth + 1)));
    return resolved.get(node) as Node;
  };
  return declare(schemaKind({ type: "lazy", valueKind: undefined }), constraints, { resolve: resolveLazy });
}
