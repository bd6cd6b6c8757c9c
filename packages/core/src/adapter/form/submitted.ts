import { listFromText } from "../../schema/array.js";
import { isMissing } from "../../value/kind.js";
import { isPlainObject } from "../../value/property.js";
import { type Expected, expectedBy, fieldOf, hasKeys, isList, itemOf } from "../expected.js";
import { MAX_DEPTH } from "./branch.js";

/** A `commaList` is one input, however many items it holds. */
const takesRows = (expected: Expected) => expected.every((node) => isList(node) && !node.convert);

function withLists(value: unknown, expected: Expected, depth: number): unknown {
  if (expected.length === 0 || isMissing(value) || depth >= MAX_DEPTH) return value;
  if (takesRows(expected) || Array.isArray(value)) {
    const rows = value === "" ? [] : [...listFromText(value)];
    return rows.map((row, at) => withLists(row, expectedBy(expected.map((node) => itemOf(node, at))), depth + 1));
  }
  if (!isPlainObject(value)) return value;
  const fieldAt = (key: string) => expectedBy(expected.map((node) => fieldOf(node, key)));
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, withLists(one, fieldAt(key), depth + 1)]));
}

/**
 * Nested fields as a template needs them, and as the violations' paths see them: where a list is declared there is
 * one, even if a single row was sent without its index.
 */
export function asSubmitted(nested: unknown, expected: Expected): unknown {
  return withLists(nested ?? (expected.every(hasKeys) ? {} : undefined), expected, 0);
}
