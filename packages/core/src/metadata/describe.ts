import { invalidDefinition } from "../errors.js";
import type { ConstraintUse } from "../model/constraint.js";
import type { ConstraintDescription, Description } from "../model/description.js";
import { type Node, resolve } from "../model/node.js";
import { type AnySchema, nodeOf } from "../model/schema.js";
import { formatPath, type Path } from "../result/path.js";
import type { Attributes, Payload } from "../result/violation.js";
import { copy } from "../value/property.js";

function describeUse(use: ConstraintUse, outer = use): ConstraintDescription {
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
    ...(node.default && { default: copy(node.default.value) }),
    ...(node.conversions.length > 0 && {
      conversions: node.conversions.flat().map(({ from, to }) => ({ from: from.name, to: to.name })),
    }),
    ...(recurs
      ? { target: formatPath(recurs.path) }
      : node.describe?.(node, (child, ...steps) => describeNode(child, [...path, ...steps], inside))),
  };
}

/** A schema's types and constraints as a plain tree, for documentation, forms and adapters. */
export function describe(schema: AnySchema): Description {
  return describeNode(nodeOf(schema, "The first argument"), [], []);
}
