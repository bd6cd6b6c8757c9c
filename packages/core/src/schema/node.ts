import { assertFits, type Use } from "../constraint/constraint.js";
import { invalidDefinition } from "../errors.js";
import type { GroupConversion } from "../group/group.js";
import { type Kind, kindOf, kinds } from "../value/kind.js";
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
export interface Node {
  readonly type: NodeType;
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
  readonly target?: () => Node;
  readonly standard?: StandardProps<unknown, unknown> & Partial<StandardJsonProps<unknown, unknown>>;
  readonly async?: true;
}

export function nodeOf(schema: AnySchema, role: string): Node {
  return schema?.["~node"] ?? invalidDefinition(`${role} must be a schema, such as string() or fromStandard(…)`);
}

/** The kind that validators are chosen by, or undefined where only the value can tell. */
export function declaredKind({ type, values }: Node): Kind | undefined {
  if (values) return new Set(values.map(kindOf)).size === 1 && values[0] !== null ? kindOf(values[0]) : undefined;
  if (type === "integer") return "number";
  if (type === "tuple") return "array";
  if (type === "record" || type === "variant") return "object";
  return kinds.find((kind) => kind === type);
}

/** Returns the node, having checked that its constraints fit it. */
export function verified(node: Node): Node {
  const kind = declaredKind(node);
  for (const use of node.uses) {
    if (kind) assertFits(use, kind);
    const stray = node.type === "object" && use.reads?.find((field) => !node.keys.includes(field));
    if (stray) invalidDefinition(`${use.definition.name} names the field ${stray}: use one of ${node.keys.join(", ")}`);
  }
  return node;
}

const resolved = new WeakMap<Node, Node>();

/** Replaces a `lazy` node by its target, with the modifiers and constraints of both. */
export function resolve(node: Node, hops = 0): Node {
  if (!node.target) return node;
  if (hops > 100) invalidDefinition("A lazy schema leads only to itself: put an object or a collection in between");
  let merged = resolved.get(node);
  if (!merged) {
    const target = resolve(node.target(), hops + 1);
    const bare = !(node.optional || node.nullable || node.fallback || node.uses.length || node.hops.length);
    merged = bare
      ? target
      : verified({
          ...target,
          uses: [...target.uses, ...node.uses],
          hops: [...node.hops, ...target.hops],
          optional: !!(node.optional || target.optional),
          nullable: !!(node.nullable || target.nullable),
          fallback: node.fallback ?? (node.whole ? undefined : target.fallback),
          whole: node.whole,
        });
    resolved.set(node, merged);
  }
  return merged;
}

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
