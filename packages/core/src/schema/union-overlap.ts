import { invalidDefinition } from "../errors.js";
import { inputOf, inputPlanOf, withSources } from "../model/lookup.js";
import type { Node, Plan } from "../model/node.js";
import { defers, reachable } from "../model/plan.js";
import { kindOf } from "../value/kind.js";

const isChoice = ({ type }: Node) => type === "union" || type === "variant";

function kindsOf({ valueKind, values, convert }: Node): string[] | undefined {
  return values?.map(kindOf) ?? (valueKind && (convert ? [valueKind, "string"] : [valueKind]));
}

/** Whether some value might have the type of both, as far as a look `levels` deep tells. When in doubt, it might. */
export function overlap(first: Node, second: Node, levels = 4): boolean {
  const [a, b] = [inputOf(first), inputOf(second)];
  if (levels < 0 || [first, second].flatMap(withSources).some(({ coerce }) => coerce)) return true;
  if (isChoice(a)) return a.children.some((member) => overlap(member, b, levels - 1));
  if (isChoice(b)) return overlap(b, a, levels);
  if (a.values && b.values && !a.normalizers[0] && !b.normalizers[0])
    return a.values.some((value) => b.values?.includes(value));
  if (a.type === "object" && b.type === "object") {
    return a.children.every((field, index) => {
      const other = b.children[b.keys.indexOf(a.keys[index] as string)];
      const both = other ? [withSources(field), withSources(other)] : [];
      const bothAdmit = (admits: (node: Node) => unknown) => both.every((nodes) => nodes.some(admits));
      const bothMissing = bothAdmit((one) => one.optional || one.default) || bothAdmit((one) => one.nullable);
      return !other || bothMissing || overlap(field, other, levels - 1);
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
    else members.add(inputPlanOf(member));
  }
  children.forEach((member, index) => {
    if (children.slice(index + 1).some((other) => overlap(member.node, other.node)) && reachable(member).some(defers)) {
      invalidDefinition("Only an async or sequenced check tells a union's members apart: use variant() with a tag");
    }
  });
}
