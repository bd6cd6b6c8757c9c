import type { AnySchema } from "../../model/schema.js";
import { type Expected, expectedBy, expectedOf, fieldNames, fieldOf, isList, isOpaque } from "../expected.js";
import { fromJson, isStructured } from "../form/json-field.js";

/** A header or a path's parameter. It is one text, however many values it holds. */
export interface TextField {
  readonly name: string;
  /** Takes the text apart, if the schema wants a list or an object. */
  readonly read: ((value: unknown) => unknown) | undefined;
}

function readerFor(expected: Expected, elementsOf: (text: string) => string[]): TextField["read"] {
  if (isStructured(expected)) return fromJson;
  // Beside a list, a member such as `literal("*")` gets a single element, and one for any text gets all of it.
  if (!expected.some(isList) || expected.some((node) => node.type === "string" || isOpaque(node))) return undefined;
  const fewest = expected.every(isList) ? 0 : 2;
  return (value) => {
    if (typeof value !== "string" || value === "") return value;
    const elements = elementsOf(value);
    return elements.length >= fewest ? elements : value;
  };
}

/** The fields that a schema declares. `elementsOf` splits the text of a list. */
export function textFieldsOf(schema: AnySchema, elementsOf: (text: string) => string[]): TextField[] {
  const expected = expectedOf(schema);
  return fieldNames(expected).map((name) => ({
    name,
    read: readerFor(expectedBy(expected.map((node) => fieldOf(node, name))), elementsOf),
  }));
}
