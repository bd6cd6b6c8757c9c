import { invalidDefinition } from "../errors.js";
import { type ConstraintUse, reportsAsOne } from "../model/constraint.js";
import type { ConstraintDescription, Description, Meta } from "../model/description.js";
import { type Node, resolve } from "../model/node.js";
import { type AnySchema, nodeOf } from "../model/schema.js";
import { formatPath, type Path } from "../result/path.js";
import type { Attributes, Payload } from "../result/violation.js";
import { copy } from "../value/property.js";

function describeUse(use: ConstraintUse, outer = use): ConstraintDescription {
  const { name, message, mode, composition } = use.definition;
  const { values, targets } = use.condition ?? {};
  return {
    code: name,
    template: use.message ?? message,
    attributes: copy(use.attributes) as Attributes,
    groups: outer.groups.map((group) => group.name),
    payload: copy(outer.payload) as Payload,
    mode,
    ...(use.reads?.length && { reads: [...use.reads] }),
    ...(use.parts.length > 0 && { composition, parts: use.parts.map((part) => describeUse(part, outer)) }),
    ...(use.parts.length > 0 && reportsAsOne(use) && { reportAsSingleViolation: true }),
    ...(values && { condition: Object.fromEntries(values.map(([field, allowed]) => [field, [...allowed]])) }),
    ...(targets && {
      targets: Object.fromEntries(targets.map(([field, uses]) => [field, uses.map((one) => describeUse(one))])),
    }),
  };
}

/** What the methods that every schema has, and its trailing arguments, have said. */
function describeModifiers(node: Node): Omit<Description, "type"> {
  return {
    optional: !!node.optional,
    nullable: !!node.nullable,
    constraints: node.uses.map((use) => describeUse(use)),
    ...(node.default && ("value" in node.default ? { default: copy(node.default.value) } : { computedDefault: true })),
    ...(node.conversions.length > 0 && {
      conversions: node.conversions.flat().map(({ from, to }) => ({ from: from.name, to: to.name })),
    }),
    ...(node.meta && { meta: copy(node.meta) as Meta }),
    ...(node.normalizers.length > 0 && { normalizers: node.normalizers.map(({ name }) => name) }),
    ...(node.coerce && { coerce: true }),
  };
}

/** A transform or a pipe is shown as what is sent, which is its source, with one more step in the `pipeline`. */
function describeWithSource(node: Node, child: (node: Node, ...path: Path) => Description): Description {
  const [first, second] = node.children as [Node, Node?];
  const source = child(first);
  const { pipeline = [] } = source;
  const { optional, nullable, constraints, meta, conversions, ...others } = describeModifiers(node);
  const step: Description = second
    ? child(second, "pipeline", pipeline.length)
    : { type: "unknown", optional: true, nullable: true, constraints: [] };
  return {
    ...source,
    ...others,
    optional: optional || (source.optional && !node.required),
    nullable: nullable || source.nullable,
    ...(conversions && { conversions: [...conversions, ...(source.conversions ?? [])] }),
    ...(meta && { meta: { ...source.meta, ...meta } }),
    pipeline: [...pipeline, { ...step, constraints: [...step.constraints, ...constraints] }],
  };
}

/** How often a tree may write out a `lazy` schema that it already has. */
const MOST_REPEATS = 500;

/** `repeatsLeft` counts down as `lazy` schemas are written out again. Below 0, they become references. */
function describeTree(root: Node, repeatsLeft: number): [tree: Description, isWrittenOut: boolean] {
  // Modifiers make a new node but keep its list of children, so that list identifies a schema.
  const above = new Map<Node["children"], Path>();
  const earlier = new Map<Node["children"], Path>();

  function describeNode(declared: Node, path: Path): Description {
    if (above.size > 500) invalidDefinition("The schema never ends: let lazy() return one that is declared once");
    const node = resolve(declared);
    const { children } = node;
    const first = node !== declared && children.length > 0 ? earlier.get(children) : undefined;
    const target = above.get(children) ?? (first && --repeatsLeft < 0 ? first : undefined);
    if (target) return { type: "reference", ...describeModifiers(node), target: formatPath(target) };

    if (!earlier.has(children)) earlier.set(children, path);
    above.set(children, path);
    const child = (one: Node, ...steps: Path) => describeNode(one, [...path, ...steps]);
    const description = node.hasSource
      ? describeWithSource(node, child)
      : { type: node.type as Description["type"], ...describeModifiers(node), ...node.describe?.(node, child) };
    above.delete(children);
    return description;
  }

  return [describeNode(root, []), repeatsLeft >= 0];
}

/** A schema's types and constraints as a plain tree, for documentation, forms and adapters. */
export function describe(schema: AnySchema): Description {
  const root = nodeOf(schema, "The first argument");
  // A tree has every way through the schema, and between types that refer to each other the ways multiply.
  const [tree, isWrittenOut] = describeTree(root, MOST_REPEATS);
  return isWrittenOut ? tree : describeTree(root, 0)[0];
}
