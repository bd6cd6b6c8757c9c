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

/** A field without a value is no key of an output. */
export function dropUndefined(output: Fields): void {
  for (const key of Object.keys(output)) if (output[key] === undefined) delete output[key];
}

export const isPlainObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));

/** A copy of a plain object, a date or a collection that shares what is inside. Anything else is itself. */
function shallowCopy(value: unknown): unknown {
  if (Array.isArray(value)) return value.slice();
  if (value instanceof Date) return new Date(value);
  if (value instanceof Set) return new Set(value);
  if (value instanceof Map) return new Map(value);
  return isPlainObject(value) ? { ...value } : value;
}

/** Replaces each value, element or key in an object or a collection. */
export function replaceInside(container: object, replace: (inner: unknown) => unknown): void {
  if (container instanceof Map || container instanceof Set) {
    const entries = [...container.entries()];
    container.clear();
    for (const [key, item] of entries)
      container instanceof Map ? container.set(replace(key), replace(item)) : container.add(replace(item));
  } else for (const key of Object.keys(container)) (container as Fields)[key] = replace((container as Fields)[key]);
}

/** A deep copy of plain data, however deep, and with its cycles. Instances of other classes are shared. */
export function copy(value: unknown): unknown {
  if (typeof value !== "object") return value;
  const copies = new Map<unknown, unknown>();
  const copyOf = (one: unknown) => {
    if (typeof one !== "object") return one;
    if (!copies.has(one)) copies.set(one, shallowCopy(one));
    return copies.get(one);
  };
  const whole = copyOf(value);
  for (const [original, made] of copies) if (made !== original) replaceInside(made as object, copyOf);
  return whole;
}
