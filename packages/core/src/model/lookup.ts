import { invalidDefinition } from "../errors.js";
import { read } from "../value/property.js";
import { type Node, type Plan, resolve } from "./node.js";
import type { TitleAt } from "./run.js";

/** A node and, if it takes its value from a source, that source and so on. The last one sees what was sent. */
export function withSources(declared: Node): Node[] {
  const node = resolve(declared);
  return node.hasSource ? [node, ...withSources(node.children[0] as Node)] : [node];
}

export const inputOf = (node: Node): Node => withSources(node).at(-1) as Node;

export const inputPlanOf = (plan: Plan): Plan => (plan.node.hasSource ? inputPlanOf(plan.children[0] as Plan) : plan);

/** These nodes, and all that they may hand this value to. */
export function withMembers(nodes: readonly Node[], value?: unknown): Node[] {
  const found = new Set(nodes.map((node) => resolve(node)));
  for (const node of found) for (const member of node.membersFor?.(node, value) ?? []) found.add(resolve(member));
  return [...found];
}

/** Finds the title of the field at a path below a node. An element without one has that of its list. */
export const titlesOf =
  (root: Node): TitleAt =>
  (input, path) => {
    const titleAmong = (nodes: readonly Node[]) => nodes.find(({ meta }) => meta?.title !== undefined)?.meta?.title;
    let value = input;
    let nodes = withMembers([root], value);
    let title = titleAmong(nodes);
    for (const key of path) {
      value = typeof value === "object" && value !== null ? read(value, `${key}`) : undefined;
      const children = nodes.flatMap((node) => node.childAt?.(node, key) ?? []);
      nodes = withMembers(children, value);
      title = titleAmong(nodes) ?? (typeof key === "number" ? title : undefined);
    }
    return title;
  };

/** The objects that a member of a variant stands for: itself or, if it is a variant too, its own members. */
function objectsIn(member: Node, above: readonly Node[] = []): Node[] {
  const node = inputOf(member);
  if (above.includes(node)) invalidDefinition("A variant contains itself: put an object or a collection in between");
  return node.type === "variant" ? node.children.flatMap((inner) => objectsIn(inner, [...above, node])) : [node];
}

/** For each member of a variant, the tag values that select it. */
export function tagsOf({ keys: [tag], children }: Node): (readonly unknown[])[] {
  const tagsIn = ({ type, keys, children: fields }: Node) => {
    const field = type === "object" && fields[keys.indexOf(tag as string)];
    return (
      (field && resolve(field).values) ||
      invalidDefinition(`Each member of a variant must be an object with a literal or an enum at ${tag}`)
    );
  };
  const tags = children.map((member) => [...new Set(objectsIn(member).flatMap(tagsIn))]);
  if (new Set(tags.flat()).size < tags.flat().length) invalidDefinition(`Give each member of a variant its own ${tag}`);
  return tags;
}

/** The member of a variant that an object's tag, or the text of its tag, selects. */
export function taggedMember(variant: Node, value: object): Node | undefined {
  const tag = read(value, variant.keys[0] as string);
  return variant.children[tagsOf(variant).findIndex((tags) => tags.some((one) => one === tag || `${one}` === tag))];
}
