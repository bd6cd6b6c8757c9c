import { fact } from "./fact.js";
import type { Fields } from "./property.js";

/**
 * Known of the prototypes of the classes that `schemaOf` has read, whose instances are data, as plain objects are: the
 * declared fields that have a getter, and so are no keys of an instance.
 */
export const dataPrototypes = /* @__PURE__ */ fact<readonly string[]>("dataPrototype");

export function isDataInstance(value: unknown): value is Fields {
  const prototype = typeof value === "object" && value !== null && Object.getPrototypeOf(value);
  return !!prototype && !!dataPrototypes.get(prototype);
}
