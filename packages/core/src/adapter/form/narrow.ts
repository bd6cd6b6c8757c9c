import type { Node } from "../../model/node.js";
import { type Expected, expectedBy, fieldOf, hasKeys, isList, isOpaque, itemOf, requiredNames } from "../expected.js";
import type { Branch } from "./branch.js";
import { isIndex } from "./place.js";

/** How many levels below a branch are compared. Bounded, since every level of a form may ask again. */
const LEVELS = 3;

/** A list or a record is judged by its first entries. */
const ENTRIES = 4;

function suitsText(text: unknown, node: Node): boolean {
  if (text === "" || isList(node)) return true;
  if (node.type === "enum") return node.hasType(node.fromText?.(text) ?? text);
  return !hasKeys(node);
}

/** Whether what was sent has the shape, the tag or the required fields of a schema, without a look below it. */
function hasShape({ values, appended, keyed }: Branch, node: Node): boolean {
  if (isOpaque(node)) return true;
  if (!keyed) return appended || values.length > 1 ? isList(node) : suitsText(values[0], node);
  if (node.type === "object") return requiredNames(node).every((name) => keyed.has(name));
  return isList(node) ? [...keyed.keys()].slice(0, ENTRIES).every(isIndex) : node.type === "record";
}

/** The schema that an entry is compared with, if any. */
function declaredFor(node: Node, key: string, position: number): Node | undefined {
  if (node.type === "object") return fieldOf(node, key);
  // Which item of a tuple an index means is known only once all are in order.
  return position < ENTRIES && node.type !== "tuple" ? (fieldOf(node, key) ?? itemOf(node, 0)) : undefined;
}

/** All the schemas are compared in one descent. Were each followed alone, a recursive union's would multiply by the level. */
function suitable(expected: Expected, branch: Branch, levels: number): Expected {
  let left = expected.filter((node) => hasShape(branch, node));
  if (!branch.keyed || levels === 0) return left;
  let position = 0;
  for (const [key, child] of branch.keyed) {
    const declared = left.map((node) => declaredFor(node, key, position));
    position++;
    const readers = expectedBy(declared);
    const suited = readers.length > 0 ? suitable(readers, child, levels - 1) : readers;
    if (suited.length === readers.length) continue;
    left = left.filter((_, at) => !declared[at] || expectedBy([declared[at]]).some((node) => suited.includes(node)));
  }
  return left;
}

/** The members of a union or variant that the fields can be meant for, or all of them if they suit none. */
export function narrow(expected: Expected, branch: Branch): Expected {
  if (expected.length < 2) return expected;
  const found = suitable(expected, branch, LEVELS);
  return found.length > 0 ? found : expected;
}
