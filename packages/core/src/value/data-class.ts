import type { Fields } from "./property.js";

/**
 * The prototypes of the classes that `schemaOf` has read. Their instances are data, as plain objects are. Each comes with
 * its declared fields that have a getter, and so are no keys of an instance.
 */
export const dataPrototypes = /* @__PURE__ */ new WeakMap<object, readonly string[]>();

export const isDataInstance = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && dataPrototypes.has(Object.getPrototypeOf(value));
