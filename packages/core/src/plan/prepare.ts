import type { Node } from "../schema/node.js";
import { copy } from "../value/property.js";
import { bindText } from "./bind-text.js";

/** What happens to a value before its type is checked, if anything does. */
export function prepareFor(node: Node, coerce: boolean): ((value: unknown) => unknown) | undefined {
  const { convert, fallback } = node;
  if (!coerce && !fallback) return convert;
  return (given) => {
    let value = coerce ? bindText(node, given) : given;
    if (value === undefined && fallback) value = copy(fallback.value);
    return convert ? convert(value) : value;
  };
}
