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

/** Whether something may stand in for an absent value: a default, or what a transform makes of nothing. */
export function fillsInAbsence(declared: Node): boolean {
  const node = resolve(declared);
  if (node.default || node.optional || node.required || !node.hasSource) return !!node.default;
  return withSources(node).some((one) => one.default || one.optional);
}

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

/** For each member of a variant, the tag values that select it. */
export function tagsOf({ keys: [tag], children }: Node): (readonly unknown[])[] {
  const tags = children.map((child) => {
    const member = inputOf(child);
    const field = member.type === "object" && member.children[member.keys.indexOf(tag as string)];
    return (
      (field && resolve(field).values) ||
      invalidDefinition(`Each member of a variant must be an object with a literal or an enum at ${tag}`)
    );
  });
  if (new Set(tags.flat()).size < tags.flat().length) invalidDefinition(`Give each member of a variant its own ${tag}`);
  return tags;
}

/** The member of a variant that an object's tag, or the text of its tag, selects. */
export function taggedMember(variant: Node, value: object): Node | undefined {
  const tag = read(value, variant.keys[0] as string);
  return variant.children[tagsOf(variant).findIndex((tags) => tags.some((one) => one === tag || `${one}` === tag))];
}
