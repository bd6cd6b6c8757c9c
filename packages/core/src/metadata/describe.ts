import { neverEnds } from "../model/absence.js";
import { type ConstraintUse, reportsAsOne } from "../model/constraint.js";
import type { ConstraintDescription, Description, Meta } from "../model/description.js";
import { type Node, resolve } from "../model/node.js";
import { type AnySchema, nodeOf } from "../model/schema.js";
import { extendPath, type Path } from "../result/path.js";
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
      conversions: node.conversions
        .flat()
        .flatMap(({ from, to }) => to.map(({ name }) => ({ from: from.name, to: name }))),
    }),
    ...(node.meta && { meta: copy(node.meta) as Meta }),
    ...(node.normalizers.length > 0 && { normalizers: node.normalizers.map(({ name }) => name) }),
    ...(node.typeMessage !== undefined && { typeMessage: node.typeMessage }),
    ...(node.keepsEmpty && { keepEmpty: true }),
    ...(node.coerce && { coerce: true }),
    ...(node.nest && { encoding: "form" }),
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
  // Where this node settles what absence means, the source's default is never reached.
  const { default: _, computedDefault: __, ...withoutDefault } = source;
  return {
    ...(optional || node.required || node.default ? withoutDefault : source),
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
  const above = new Map<Node["children"], string>();
  /** Where each schema that has a reference in it was first written. */
  const recurring = new Map<Node["children"], string>();
  /** The others read the same wherever they stand. */
  const finished = new Map<Node, Description>();
  let references = 0;

  function describeNode(declared: Node, place: string): Description {
    if (above.size > 1000) neverEnds();
    const node = resolve(declared);
    const { children } = node;
    const first = node === declared ? undefined : recurring.get(children);
    const target = above.get(children) ?? (first !== undefined && --repeatsLeft < 0 ? first : undefined);
    if (target !== undefined) {
      references++;
      return { type: "reference", ...describeModifiers(node), target };
    }
    const known = finished.get(node);
    if (known) return known;

    const referencesBefore = references;
    if (children.length > 0) above.set(children, place);
    const child = (one: Node, ...steps: Path) => describeNode(one, extendPath(place, steps));
    const description = node.hasSource
      ? describeWithSource(node, child)
      : { type: node.type as Description["type"], ...describeModifiers(node), ...node.describe?.(node, child) };
    above.delete(children);
    if (references === referencesBefore) finished.set(node, description);
    else if (!recurring.has(children)) recurring.set(children, place);
    return description;
  }

  return [describeNode(root, ""), repeatsLeft >= 0];
}

/**
 * A schema's types and constraints as a plain tree, for documentation, forms and adapters.
 *
 * @example describe(object({ age: integer(min(18)) })).fields?.age?.constraints[0]?.attributes; // => { value: 18 }
 */
export function describe(schema: AnySchema): Description {
  const root = nodeOf(schema, "The first argument");
  // A tree has every way through the schema, and between types that refer to each other the ways multiply.
  const [tree, isWrittenOut] = describeTree(root, MOST_REPEATS);
  return isWrittenOut ? tree : describeTree(root, 0)[0];
}
