import { declaredKind, type Node } from "../schema/node.js";
import { isMissing, kindOf } from "../value/kind.js";
import { copy } from "../value/property.js";
import { parseDateTime } from "../value/rfc3339.js";
import { bindText } from "./bind-text.js";

/** Whether a value that is neither null nor undefined has the node's type, without a look inside. */
export function testFor(node: Node): (value: unknown) => boolean {
  const { type, values, children } = node;
  const kind = declaredKind(node);
  if (values) {
    const allowed = new Set<unknown>(values.filter((value) => value !== null));
    return (value) => allowed.has(value);
  }
  if (type === "string") return (value) => typeof value === "string";
  if (type === "integer") return Number.isSafeInteger;
  if (type === "tuple") return (value) => Array.isArray(value) && value.length === children.length;
  return kind ? (value) => kindOf(value) === kind : (value) => !isMissing(value);
}

/** What happens to a value before its type is checked, if anything does. */
export function prepareFor(node: Node, coerce: boolean): ((value: unknown) => unknown) | undefined {
  const { type, fallback } = node;
  if (!coerce && !fallback && type !== "date") return undefined;
  return (given) => {
    let value = coerce ? bindText(node, given) : given;
    if (value === undefined && fallback) value = copy(fallback.value);
    if (type !== "date" || typeof value !== "string") return value;
    const time = parseDateTime(value);
    return Number.isNaN(time) ? value : new Date(time);
  };
}
