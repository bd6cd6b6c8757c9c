import { defineConstraint } from "../constraint/define.js";
import { string } from "../schema/string.js";
import { isMissing } from "../value/kind.js";
import { read } from "../value/property.js";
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
  const keyOf = (element: unknown) => (typeof element === "object" && element ? read(element, by) : undefined);
  return (value: readonly unknown[]) => areDistinct(value.map(keyOf).filter((key) => !isMissing(key)));
}

/**
 * No two elements are structurally equal. With `by`, no two have equal values at that key; elements without one
 * are not compared.
 */
export const uniqueElements = defineConstraint({
  name: "uniqueElements",
  messages: {
    "uniqueElements.message": ({ by }) =>
      by === undefined ? "must not contain duplicates" : `must not contain two items with the same ${by}`,
  },
  attributes: { by: string().optional() },
  validatedBy: {
    array: distinctBy,
    set: (attributes) => {
      const test = distinctBy(attributes);
      return (value) => test([...value]);
    },
  },
  jsonSchema: ({ by }) => (by === undefined ? { uniqueItems: true } : undefined),
});
