import { invalidDefinition } from "../errors.js";
import { defers, type Plan, reachable } from "../plan/plan.js";
import { type Node, resolve } from "../schema/node.js";
import { kindOf } from "../value/kind.js";

const isChoice = ({ type }: Node) => type === "union" || type === "variant";

function kindsOf({ kind, values }: Node): string[] | undefined {
  return values?.map(kindOf) ?? (kind === "date" ? [kind, "string"] : kind && [kind]);
}

/** Whether some value might have the type of both. When in doubt, it might. */
function overlap(first: Node, second: Node, depth = 0): boolean {
  const [a, b] = [resolve(first), resolve(second)];
  if (depth > 4) return true;
  if (isChoice(a)) return a.children.some((member) => overlap(member, b, depth + 1));
  if (isChoice(b)) return overlap(b, a, depth);
  if (a.values && b.values) return a.values.some((value) => b.values?.includes(value));
  if (a.type === "object" && b.type === "object") {
    return a.children.every((field, index) => {
      const other = b.children[b.keys.indexOf(a.keys[index] as string)];
      const both = other ? [resolve(field), resolve(other)] : [];
      const bothMissing = both.every((one) => one.optional || one.fallback) || both.every((one) => one.nullable);
      return !other || bothMissing || overlap(field, other, depth + 1);
    });
  }
  return kindsOf(a)?.some((kind) => kindsOf(b)?.includes(kind) ?? true) ?? true;
}

/** A member is chosen during the walk, so a later check must not be what sends the value on to the next one. */
export function assertDecidable({ node, children }: Plan): void {
  const members = new Set(children);
  for (const member of members) {
    if (member.node === node) invalidDefinition("A union contains itself: put an object or a collection in between");
    if (member.node.type === "union") for (const inner of member.children) members.add(inner);
  }
  children.forEach((member, index) => {
    if (children.slice(index + 1).some((other) => overlap(member.node, other.node)) && reachable(member).some(defers)) {
      invalidDefinition("Only an async or sequenced check tells a union's members apart: use variant() with a tag");
    }
  });
}
