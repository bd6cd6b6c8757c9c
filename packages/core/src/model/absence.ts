import { invalidDefinition } from "../errors.js";
import { delegatesOf, type Node, resolve } from "./node.js";

/**
 * What a schema makes of a value that was not sent. It is `filled` by a default, or by what a transform makes of nothing.
 * Where another library decides, or members differ, it is `unknown` until the schema is walked.
 */
type Absence = "refused" | "passed" | "filled" | "unknown";

export const neverEnds = (): never =>
  invalidDefinition("The schema never ends: let lazy() return one that is declared once");

export function absenceOf(declared: Node, above: readonly Node[] = []): Absence {
  if (above.length > 1000) neverEnds();
  const node = resolve(declared);
  if (node.default) return "filled";
  if (node.optional) return "passed";
  if (node.required || above.includes(node)) return "refused";
  if (node.type === "standard") return "unknown";
  const inside = delegatesOf(node).map((delegate) => absenceOf(delegate, [...above, node]));
  const [first = "refused", ...others] = inside.filter((absence) => absence !== "refused");
  if (others.some((absence) => absence !== first)) return "unknown";
  return node.hasSource && first === "passed" ? "filled" : first;
}

export const mayBeAbsent = (node: Node): boolean => absenceOf(node) !== "refused";

/** Whether it may have an output though nothing was sent. */
export const mayBeFilled = (node: Node): boolean => ["filled", "unknown"].includes(absenceOf(node));

/** The default that an absent value gets, whether it was written before a transform or after it. */
export const defaultOf = (node: Node): Node["default"] =>
  node.default ??
  (node.hasSource && !node.optional && !node.required ? defaultOf(node.children[0] as Node) : undefined);
