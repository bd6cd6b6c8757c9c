import type { Fields } from "./property.js";

/** The prototypes of the classes that `schemaOf` has read. Their instances are data, as plain objects are. */
export const dataPrototypes = /* @__PURE__ */ new WeakSet<object>();

export const isDataInstance = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && dataPrototypes.has(Object.getPrototypeOf(value));
