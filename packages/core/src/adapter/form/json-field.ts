import { type Expected, expectedBy, hasKeys, isList } from "../expected.js";

const holdsOthers = (expected: Expected) => expected.every((node) => hasKeys(node) || isList(node));

/** Whether plain text could never be right: each of the schemas is an object, or a list of objects or lists. */
export const isStructured = (expected: Expected): boolean =>
  expected.length > 0 &&
  expected.every(
    (node) => hasKeys(node) || (isList(node) && node.children.some((item) => holdsOthers(expectedBy([item])))),
  );

export const looksLikeJson = (value: unknown): value is string =>
  typeof value === "string" && (value[0] === "{" || value[0] === "[");

/** OpenAPI's clients send what a field's name cannot spell as JSON. Other text is left for the type test to refuse. */
export function fromJson(value: unknown): unknown {
  try {
    return looksLikeJson(value) ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}
