import { type Node, resolve } from "../schema/node.js";
import { isEmptyUpload, isMissing } from "../value/kind.js";

const takesEmptyText = ({ type, children, optional, fallback }: Node): boolean =>
  !optional &&
  !fallback &&
  (type === "string" || (type === "union" && children.some((member) => takesEmptyText(resolve(member)))));

/** Reads a value as forms and query strings send it. What cannot be read is left for the type check to refuse. */
export function bindText(node: Node, value: unknown): unknown {
  if (value === "") return takesEmptyText(node) ? value : undefined;
  if (isEmptyUpload(value)) return undefined;
  return isMissing(value) || !node.fromText ? value : node.fromText(value);
}
