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

function describeNode(
  declared: Node,
  path: Path,
  above: readonly { children: Node["children"]; path: Path }[],
): Description {
  if (above.length > 500) invalidDefinition("The schema never ends: let lazy() return one that is declared once");
  const node = resolve(declared);
  // Modifiers make a new node but keep its list of children, so that list identifies the schema that recurs.
  const recurs = above.find(({ children }) => children === node.children);
  if (recurs) return { type: "reference", ...describeModifiers(node), target: formatPath(recurs.path) };
  const inside = [...above, { children: node.children, path }];
  const child = (one: Node, ...steps: Path) => describeNode(one, [...path, ...steps], inside);
  if (node.hasSource) return describeWithSource(node, child);
  return { type: node.type as Description["type"], ...describeModifiers(node), ...node.describe?.(node, child) };
}

/** A schema's types and constraints as a plain tree, for documentation, forms and adapters. */
export function describe(schema: AnySchema): Description {
  return describeNode(nodeOf(schema, "The first argument"), [], []);
}
