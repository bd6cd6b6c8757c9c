import { assertFits, type Use } from "../constraint/constraint.js";
import { invalidDefinition } from "../errors.js";
import type { GroupConversion } from "../group/group.js";
import type { Stage } from "../stage/stage.js";
import type { Traits } from "../type/traits.js";
import type { Kind } from "../value/kind.js";
import type { StandardJsonProps, StandardProps } from "./standard.js";
import type { AnySchema } from "./types.js";

export type NodeType =
  | Exclude<Kind, "any">
  | "integer"
  | "unknown"
  | "enum"
  | "tuple"
  | "record"
  | "union"
  | "variant"
  | "lazy"
  | "standard";

export type UnknownKeys = "strip" | "reject" | "keep";

/** What a schema declares, as immutable data. */
export interface Node extends Traits {
  /** An object's fields; a collection's item, or its key and value; a tuple's items; a union's members. */
  readonly children: readonly Node[];
  /** The names of an object's fields, or a variant's tag. */
  readonly keys: readonly string[];
  readonly uses: readonly Use[];
  /** Hops of group conversion. Only a resolved `lazy` has more than one. */
  readonly hops: readonly (readonly GroupConversion[])[];
  readonly optional?: boolean;
  readonly nullable?: boolean;
  readonly fallback?: { readonly value: unknown } | undefined;
  /** On a field of a `.partial()` object: the field as it was before. */
  readonly whole?: Node | undefined;
  readonly unknownKeys?: UnknownKeys;
  readonly values?: readonly unknown[];
  readonly fieldName?: true;
  /** Resolves a `lazy`, which is `hops` lazies away from the one that was asked about. */
  readonly target?: (node: Node, hops: number) => Node;
  readonly standard?: StandardProps<unknown, unknown> & Partial<StandardJsonProps<unknown, unknown>>;
  /** Set on an async wrapped schema, and on nothing else. */
  readonly "~stage"?: Stage;
}

export function nodeOf(schema: AnySchema, role: string): Node {
  return schema?.["~node"] ?? invalidDefinition(`${role} must be a schema, such as string() or fromStandard(…)`);
}

/** Returns the node, having checked that its constraints fit it. */
export function verified(node: Node): Node {
  for (const use of node.uses) {
    if (node.kind) assertFits(use, node.kind);
    const stray = node.type === "object" && use.reads?.find((field) => !node.keys.includes(field));
    if (stray) invalidDefinition(`${use.definition.name} names the field ${stray}: use one of ${node.keys.join(", ")}`);
  }
  return node;
}

/** The node itself or, for a `lazy`, its target with the modifiers and constraints of both. */
export const resolve = (node: Node, hops = 0): Node => node.target?.(node, hops) ?? node;

/** For each member of a variant, the tag values that select it. */
export function tagsOf({ keys: [tag], children }: Node): (readonly unknown[])[] {
  const tags = children.map((child) => {
    const member = resolve(child);
    const field = member.type === "object" && member.children[member.keys.indexOf(tag as string)];
    return (
      (field && resolve(field).values) ||
      invalidDefinition(`Each member of a variant must be an object with a literal or an enum at ${tag}`)
    );
  });
  if (new Set(tags.flat()).size < tags.flat().length) invalidDefinition(`Give each member of a variant its own ${tag}`);
  return tags;
}
