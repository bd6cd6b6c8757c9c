export type Fields = Record<string, unknown>;

/** Reads own properties and those of a class, but never what all objects inherit. */
export function read(object: object, key: string): unknown {
  if (Object.hasOwn(object, key) || !(key in Object.prototype)) return (object as Fields)[key];
  if (key === "constructor") return undefined;
  // The last prototype of a chain is some realm's Object.prototype.
  for (let at = Object.getPrototypeOf(object); at && Object.getPrototypeOf(at); at = Object.getPrototypeOf(at)) {
    if (Object.hasOwn(at, key)) return (object as Fields)[key];
  }
  return undefined;
}

/** Writes an own property, even one named `__proto__`. */
export function write(object: Fields, key: string, value: unknown): void {
  if (key in Object.prototype) {
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  } else object[key] = value;
}

export const isPlainObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));

/** A deep copy of plain data. Instances of other classes are shared. */
export function copy(value: unknown): unknown {
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map(copy);
  if (value instanceof Date) return new Date(value);
  if (value instanceof Set) return new Set([...value].map(copy));
  if (value instanceof Map) return new Map(copy([...value]) as [unknown, unknown][]);
  return isPlainObject(value) ? Object.fromEntries(copy(Object.entries(value)) as [string, unknown][]) : value;
}
