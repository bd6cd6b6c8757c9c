import { invalidDefinition } from "../../errors.js";
import type { Condition } from "../../model/constraint.js";
import type { Node } from "../../model/node.js";

/** Whether a schema's output can be this plain value. What only running it would tell, or a `lazy`, can. */
function canGive(node: Node, value: unknown): boolean {
  if (value === undefined ? node.optional : value === null && node.nullable) return true;
  if (node.hasSource && node.children[1]) return canGive(node.children[1], value);
  if (node.transforms || node.resolve) return true;
  return node.type === "union" ? node.children.some((member) => canGive(member, value)) : node.hasType(value);
}

export function assertDecidersFit(values: Condition["values"], replacements: ReadonlyMap<string, Node>): void {
  for (const [field, allowed] of values ?? []) {
    const node = replacements.get(field);
    if (node && !allowed.some((value) => canGive(node, value))) {
      invalidDefinition(
        `when: the new ${field} can never be ${allowed.map(String).join(" or ")}. Keep that value, or drop the condition with .omit(["${field}"], { dropConstraints: true })`,
      );
    }
  }
}
