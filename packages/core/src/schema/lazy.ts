import { invalidDefinition } from "../errors.js";
import { defaultOf } from "../model/absence.js";
import { type Node, resolve, takingInput, verified } from "../model/node.js";
import { type AnySchema, type Input, nodeOf, type Output, type ServicesOf } from "../model/schema.js";
import { schemaKind } from "./kind.js";
import { declare, type Schema } from "./schema.js";
import type { FieldsOf, Present, Rules } from "./types.js";

/** A `const` that is read too early throws a ReferenceError. Where it is merely undefined, that is the cause. */
const undeclared = () =>
  invalidDefinition("lazy's function returned nothing: declare its schema first", { cause: new ReferenceError() });

/** The target, with the modifiers and constraints that were put on the `lazy`. */
function merge(node: Node, target: Node): Node {
  const {
    optional,
    nullable,
    required,
    meta,
    coerce,
    uses,
    normalizers,
    conversions,
    asRoot,
    typeMessage,
    keepsEmpty,
  } = node;
  const hasLists = uses.length + normalizers.length + conversions.length > 0;
  if (
    !(
      optional ||
      nullable ||
      required ||
      meta ||
      node.default ||
      hasLists ||
      asRoot ||
      (coerce ?? typeMessage ?? keepsEmpty) !== undefined
    )
  )
    return target;
  const kept = keepsEmpty ? takingInput(target, { keepsEmpty }) : target;
  return verified({
    ...(typeMessage === undefined ? kept : takingInput(kept, { typeMessage })),
    uses: [...target.uses, ...node.uses],
    conversions: [...node.conversions, ...target.conversions],
    optional: !!(optional || (target.optional && !required)),
    required: !!(required || (target.required && !optional)),
    coerce: target.coerce || coerce,
    normalizers: [...target.normalizers, ...normalizers],
    meta: meta ? { ...target.meta, ...meta } : target.meta,
    named: node.named ?? target.named,
    nullable: !!(node.nullable || target.nullable),
    default: node.default ?? (node.withoutDefault ? undefined : required ? defaultOf(target) : target.default),
    beforePartial: node.beforePartial,
    defaultsOutput: node.defaultsOutput ?? target.defaultsOutput,
    nest: node.nest ?? target.nest,
    asRoot: asRoot ?? target.asRoot,
  });
}

/**
 * A schema that is looked up on first use, so that a schema can contain itself. Write out its type, since TypeScript
 * cannot infer a recursive one.
 *
 * @example
 * type Tree = { children: Tree[] };
 * const Tree: Schema<Tree> = object({ children: array(lazy(() => Tree)) });
 */
export function lazy<S extends AnySchema, A, B, C, D, E, F, G>(
  get: () => S,
  ...constraints: Rules<NoInfer<Present<Output<S>>>, NoInfer<FieldsOf<Output<S>>>, A, B, C, D, E, F, G>
): Schema<Output<S>, Input<S>, NoInfer<ServicesOf<S> & A & B & C & D & E & F & G>> {
  let declared: Node | undefined;
  // Each modifier makes another node of this `lazy`.
  const resolved = new WeakMap<Node, Node>();
  const resolveLazy = (node: Node, depth: number) => {
    if (depth > 100) invalidDefinition("A lazy schema leads only to itself: put an object or a collection in between");
    declared ??= nodeOf(get() ?? undeclared(), "What lazy's function returns");
    if (!resolved.has(node)) resolved.set(node, merge(node, resolve(declared, depth + 1)));
    return resolved.get(node) as Node;
  };
  return declare(schemaKind({ type: "lazy", valueKind: undefined }), constraints, { resolve: resolveLazy });
}
