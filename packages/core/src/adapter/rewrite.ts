import type { Node } from "../model/node.js";
import { type AnySchema, nodeOf } from "../model/schema.js";
import { derive } from "../schema/schema.js";
import type { Shape } from "../schema/types.js";

/**
 * Returns what copies a schema with `change` made to each node in it. A `lazy` stays lazy, and what several schemas
 * share is copied once.
 */
export function rewriter(change: (node: Node) => Partial<Node> | undefined): (schema: AnySchema) => AnySchema {
  const copies = new WeakMap<Node, Node>();
  // Modifiers make a new node but keep its list of children, which is how recursion is recognised.
  const lists = new WeakMap<Node["children"], Node["children"]>();

  function rewrite(node: Node): Node {
    const known = copies.get(node);
    if (known) return known;
    const { resolve, named, beforePartial, shape, keys } = node;
    const children = lists.get(node.children) ?? node.children.map(rewrite);
    lists.set(node.children, children);
    const fields = shape && keys.map((key) => [key, rewriteSchema((shape as Shape)[key] as AnySchema)]);
    const copy: Node = {
      ...node,
      children,
      ...(fields && { shape: Object.fromEntries(fields) }),
      ...(named && { named: rewrite(named) }),
      ...(beforePartial && { beforePartial: rewrite(beforePartial) }),
      ...(resolve && { resolve: (lazy: Node, depth: number) => rewrite(resolve(lazy, depth)) }),
      ...change(node),
    };
    copies.set(node, copy).set(copy, copy);
    return copy;
  }

  const rewriteSchema = (schema: AnySchema): AnySchema => derive(schema, rewrite(nodeOf(schema, "The first argument")));
  return rewriteSchema;
}
