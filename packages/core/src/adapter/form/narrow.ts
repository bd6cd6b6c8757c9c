import type { Node } from "../../model/node.js";
import { type Expected, expectedBy, fieldOf, isList, isOpaque, itemOf, mayBeAbsent } from "../expected.js";
import type { Branch } from "./branch.js";
import { isIndex } from "./field-name.js";

/** How many levels are compared, and how many entries on each. Bounded, since every level of a form may ask again. */
const LEVELS = 3;
const ENTRIES = 4;

function someSuits(branch: Branch, declared: Node | undefined, levels: number): boolean {
  return !declared || levels === 0 || expectedBy([declared]).some((node) => suits(branch, node, levels - 1));
}

function suitsText(text: unknown, node: Node): boolean {
  if (text === "" || isList(node)) return true;
  if (node.type === "enum") return node.hasType(node.fromText?.(text) ?? text);
  return node.type !== "object" && node.type !== "record";
}

/** Whether what was sent has the shape, the tags and the required fields of a schema. */
function suits({ values, appended, keyed }: Branch, node: Node, levels: number): boolean {
  if (isOpaque(node)) return true;
  if (!keyed) return appended || values.length > 1 ? isList(node) : suitsText(values[0], node);
  if (node.type === "object") {
    return node.keys.every((key) => {
      const [child, field] = [keyed.get(key), fieldOf(node, key)];
      return child ? someSuits(child, field, levels) : !field || mayBeAbsent(field);
    });
  }
  if (node.type !== "record" && !isList(node)) return false;
  let seen = 0;
  for (const [key, child] of keyed) {
    if (++seen > ENTRIES) break;
    if (isList(node) && !isIndex(key)) return false;
    // Which item of a tuple an index means is known only once all are in order.
    if (node.type !== "tuple" && !someSuits(child, fieldOf(node, key) ?? itemOf(node, 0), levels)) return false;
  }
  return true;
}

/** The members of a union or variant that the fields can be meant for, or all of them if they suit none. */
export function narrow(expected: Expected, branch: Branch): Expected {
  if (expected.length < 2) return expected;
  const suitable = expected.filter((node) => suits(branch, node, LEVELS));
  return suitable.length > 0 ? suitable : expected;
}
