import type { Composition, Mode, Use } from "../constraint/constraint.js";
import { invalidDefinition } from "../errors.js";
import { formatPath, type Path } from "../result/path.js";
import type { Attributes, Payload } from "../result/violation.js";
import { type Node, type NodeType, nodeOf, resolve, type UnknownKeys } from "../schema/node.js";
import type { AnySchema } from "../schema/types.js";
import { copy } from "../value/property.js";

export interface ConstraintDescription {
  code: string;
  template: string;
  attributes: Attributes;
  /** The groups' names. */
  groups: string[];
  payload: Payload;
  mode: Mode;
  reads?: string[];
  composition?: Composition;
  parts?: ConstraintDescription[];
}

/** A schema as plain data. A literal is an `enum` of one value, and a `lazy` is shown as its target. */
export interface Description {
  /** A `reference` stands where a schema recurs. */
  type: Exclude<NodeType, "lazy"> | "reference";
  optional: boolean;
  nullable: boolean;
  constraints: ConstraintDescription[];
  default?: unknown;
  conversions?: { from: string; to: string }[];
  /** Of an object. */
  fields?: Record<string, Description>;
  unknownKeys?: UnknownKeys;
  /** Of an array or set. */
  item?: Description;
  /** Of a tuple. */
  items?: Description[];
  /** Of a record or map. */
  key?: Description;
  value?: Description;
  /** Of a union or variant. */
  members?: Description[];
  tag?: string;
  /** Of an enum. */
  values?: unknown[];
  /** Of a wrapped Standard Schema. */
  vendor?: string;
  /** Of a reference: the way through this tree to the description that recurs, such as `fields.tree`; "" is the root. */
  target?: string;
}

function describeUse(use: Use, outer = use): ConstraintDescription {
  const { name, message, mode, composition } = use.definition;
  return {
    code: name,
    template: use.message ?? message,
    attributes: copy(use.attributes) as Attributes,
    groups: outer.groups.map((group) => group.name),
    payload: copy(outer.payload) as Payload,
    mode,
    ...(use.reads?.length && { reads: [...use.reads] }),
    ...(use.parts.length > 0 && { composition, parts: use.parts.map((part) => describeUse(part, outer)) }),
  };
}

function describeInside(
  { type, keys, children, ...node }: Node,
  child: (node: Node, ...path: Path) => Description,
): Partial<Description> {
  const [first, second] = children as [Node, Node];
  const list = (name: string) => children.map((one, index) => child(one, name, index));
  if (type === "object") {
    const fields = keys.map((key, index) => [key, child(children[index] as Node, "fields", key)]);
    return { fields: Object.fromEntries(fields), unknownKeys: node.unknownKeys as UnknownKeys };
  }
  if (type === "array" || type === "set") return { item: child(first, "item") };
  if (type === "tuple") return { items: list("items") };
  if (type === "record" || type === "map") return { key: child(first, "key"), value: child(second, "value") };
  if (type === "union") return { members: list("members") };
  if (type === "variant") return { tag: keys[0] as string, members: list("members") };
  return { ...(node.values && { values: [...node.values] }), ...(node.standard && { vendor: node.standard.vendor }) };
}

function describeNode(
  declared: Node,
  path: Path,
  above: readonly { children: Node["children"]; path: Path }[],
): Description {
  if (above.length > 500) invalidDefinition("The schema never ends: let lazy() return one that is declared once");
  const node = resolve(declared);
  // Modifiers make a new node but keep its list of children, so that list identifies the schema that recurs.
  const recurs = above.find(({ children }) => children === node.children);
  const inside = [...above, { children: node.children, path }];
  return {
    type: recurs ? "reference" : (node.type as Description["type"]),
    optional: !!node.optional,
    nullable: !!node.nullable,
    constraints: node.uses.map((use) => describeUse(use)),
    ...(node.fallback && { default: copy(node.fallback.value) }),
    ...(node.hops.length > 0 && {
      conversions: node.hops.flat().map(({ from, to }) => ({ from: from.name, to: to.name })),
    }),
    ...(recurs
      ? { target: formatPath(recurs.path) }
      : describeInside(node, (child, ...steps) => describeNode(child, [...path, ...steps], inside))),
  };
}

/** A schema's types and constraints as a plain tree, for documentation, forms and adapters. */
export function describe(schema: AnySchema): Description {
  return describeNode(nodeOf(schema, "The first argument"), [], []);
}
