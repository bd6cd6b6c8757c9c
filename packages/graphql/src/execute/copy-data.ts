const isPlain = (value: object) => [Object.prototype, null].includes(Object.getPrototypeOf(value));

function emptyLike(value: object): object | undefined {
  if (isPlain(value)) return Object.create(Object.getPrototypeOf(value));
  if (value.constructor === Array) return [];
  if (value.constructor === Set) return new Set();
  return value.constructor === Map ? new Map() : undefined;
}

/**
 * A deep copy of plain objects, arrays, sets, maps and dates. Other instances, such as files, are shared. It does not
 * recurse, since a custom scalar's value can be cyclic or of any depth.
 */
export function copyData<T>(data: T): T {
  const copies = new Map<object, object>();
  const copyOf = (value: unknown): unknown => {
    if (typeof value !== "object" || !value) return value;
    if (value.constructor === Date) return new Date(value as Date);
    const copy = copies.get(value) ?? emptyLike(value);
    if (copy) copies.set(value, copy);
    return copy ?? value;
  };
  const result = copyOf(data) as T;
  // The loop reaches the entries that it adds. Each copy is of its original's class.
  for (const [original, copy] of copies) {
    if (Array.isArray(copy)) for (const item of original as unknown[]) copy.push(copyOf(item));
    else if (copy instanceof Set) for (const item of original as Set<unknown>) copy.add(copyOf(item));
    else if (copy instanceof Map)
      for (const [key, item] of original as typeof copy) copy.set(copyOf(key), copyOf(item));
    else {
      // Not an assignment, since a key can be `__proto__`.
      for (const [key, item] of Object.entries(original)) {
        Object.defineProperty(copy, key, { value: copyOf(item), writable: true, enumerable: true, configurable: true });
      }
    }
  }
  return result;
}
