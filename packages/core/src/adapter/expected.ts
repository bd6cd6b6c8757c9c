import { mayBeAbsent } from "../model/absence.js";
import { inputOf, withSources } from "../model/lookup.js";
import { type Node, resolve } from "../model/node.js";
import { type AnySchema, nodeOf } from "../model/schema.js";
import { fact } from "../value/fact.js";
import { remembered } from "../value/remembered.js";

// All that binding knows of how schemas hold each other is in this file.

/** The schemas that may read one value of the input. None is a union, a variant, a transform or a lazy. Empty if nothing is known. */
export type Expected = readonly Node[];

const isTransform = ({ hasSource, children }: Node): boolean => !!hasSource && children.length === 1;

/**
 * The schemas that a schema hands its whole input on to, or undefined if it reads the input itself. A pipe's target
 * counts too, unless a transform stands between it and a source that says what is sent.
 */
function delegatesOf(node: Node): readonly Node[] | undefined {
  if (!node.hasSource) return node.type === "union" || node.type === "variant" ? node.children : undefined;
  const isReshaped = withSources(node).some(isTransform) && !isOpaque(inputOf(node));
  return isReshaped ? node.children.slice(0, 1) : node.children;
}

/** Each step of each name asks, so the answer is kept. */
const knownReaders = fact<Expected>("readers");

function readersOf(declared: Node): Expected {
  const whole = resolve(declared);
  // A union keeps its list of members whatever its modifiers, so all the fields that lead back to it share one answer.
  const identity = whole.hasSource || !delegatesOf(whole) ? whole : whole.children;
  const known = knownReaders.get(identity);
  if (known) return known;
  const readers = new Set<Node>();
  const opened = new Set<readonly Node[]>();
  const visit = (one: Node) => {
    const node = resolve(one);
    const delegates = delegatesOf(node);
    if (!delegates) readers.add(node);
    else if (!opened.has(node.children)) {
      opened.add(node.children);
      delegates.forEach(visit);
    }
  };
  visit(whole);
  const found = [...readers];
  knownReaders.set(identity, found);
  return found;
}

const NOTHING: Expected = [];

/** What stands behind these schemas, in the order of their declaration. */
export function expectedBy(declared: readonly (Node | undefined)[]): Expected {
  const lists = new Set<Expected>();
  for (const node of declared) if (node) lists.add(readersOf(node));
  const [first = NOTHING] = lists;
  return lists.size > 1 ? [...new Set([...lists].flat())] : first;
}

export const expectedOf = (schema: AnySchema): Expected => expectedBy([nodeOf(schema, "The second argument")]);

export const isList = ({ type }: Node): boolean => type === "array" || type === "set" || type === "tuple";

export const hasKeys = ({ type }: Node): boolean => type === "object" || type === "record";

/** Whether it takes values of any shape, so that binding cannot tell what it wants. */
export const isOpaque = ({ type }: Node): boolean => type === "unknown" || type === "standard";

/** The schema of a list's item. */
export function itemOf(node: Node, position: number): Node | undefined {
  return isList(node) ? node.children[node.type === "tuple" ? position : 0] : undefined;
}

/** The schema of an object's field or a record's entry. */
export function fieldOf(node: Node, key: string): Node | undefined {
  if (node.type === "record") return node.children[1];
  return node.type === "object" ? node.children[node.keys.indexOf(key)] : undefined;
}

/** The names of the fields that objects declare. */
export const fieldNames = (expected: Expected): readonly string[] => [
  ...new Set(expected.flatMap(({ type, keys }) => (type === "object" ? keys : []))),
];

/** The names of an object's fields that may not be left out of the input. */
export const requiredNames = /* @__PURE__ */ remembered(({ keys, children }: Node): readonly string[] =>
  keys.filter((_, at) => !mayBeAbsent(children[at] as Node)),
);

/** Whether there is a `file()` anywhere in the schema. */
export function hasFile(schema: AnySchema): boolean {
  const lists = new Set<readonly Node[]>([expectedOf(schema)]);
  for (const list of lists) {
    for (const node of expectedBy(list)) {
      if (node.type === "file") return true;
      lists.add(node.children);
    }
  }
  return false;
}
