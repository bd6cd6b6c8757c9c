import { defineConstraint } from "../constraint/define.js";
import { invalidDefinition } from "../errors.js";
import type { ChecksSchema } from "../model/node.js";
import { string } from "../schema/string.js";
import { isMissing } from "../value/kind.js";
import { problemWithPath, valueAt } from "./key-path.js";
import { numberByStructure } from "./structure.js";

const isSimple = (element: unknown) =>
  typeof element === "number" || (typeof element === "string" && element.length < 100);

function areDistinct(elements: readonly unknown[]): boolean {
  // A few tags or ids are the usual case. A large Set of numbers is avoided: a sender can make their hashes collide.
  const keys = elements.length < 100 && elements.every(isSimple) ? elements : Array.from(elements, numberByStructure());
  return new Set(keys).size === keys.length;
}

function distinctBy({ by }: { by?: string | undefined }) {
  if (by === undefined) return areDistinct;
  const keyOf = (element: unknown) => valueAt(element, by);
  return (value: readonly unknown[]) => areDistinct(value.map(keyOf).filter((key) => !isMissing(key)));
}

const checksElements: ChecksSchema = {
  "~checkSchema": ({ by }, { type, children: [element] }) => {
    if (typeof by !== "string" || !element || (type !== "array" && type !== "set")) return;
    const problem = problemWithPath(element, by);
    if (problem !== undefined) invalidDefinition(`uniqueElements names the field ${by}: ${problem}`);
  },
};

/**
 * No two elements are structurally equal. With `by`, no two have equal values at that key or dotted path;
 * elements without one are not compared.
 */
export const uniqueElements = defineConstraint({
  name: "uniqueElements",
  messages: {
    "uniqueElements.message": ({ by }) =>
      by === undefined ? "must not contain duplicates" : `must not contain two items with the same ${by}`,
  },
  attributes: { by: string().optional() },
  ...checksElements,
  validatedBy: {
    array: distinctBy,
    set: (attributes) => {
      const test = distinctBy(attributes);
      return (value) => test([...value]);
    },
  },
  jsonSchema: ({ by }) => (by === undefined ? { uniqueItems: true } : undefined),
});
