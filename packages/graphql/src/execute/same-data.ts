const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/** Executors differ in whether their objects have a prototype. */
const classOf = (value: object): unknown => Object.getPrototypeOf(value) ?? Object.prototype;

/**
 * Whether two values are known to hold the same. An instance that shows no properties, such as a file, equals only
 * itself. It does not recurse, since a custom scalar's value can be cyclic or of any depth.
 */
export function isSameData(first: unknown, second: unknown): boolean {
  const pairs: [unknown, unknown][] = [[first, second]];
  const partners = new Map<object, object>();
  // The loop reaches the pairs that it adds.
  for (const [a, b] of pairs) {
    if (Object.is(a, b)) continue;
    if (!isObject(a) || !isObject(b) || classOf(a) !== classOf(b)) return false;
    if (a instanceof Date || a instanceof URL) {
      if (JSON.stringify(a) !== JSON.stringify(b)) return false;
    } else if (partners.has(a)) {
      if (partners.get(a) !== b) return false;
    } else {
      partners.set(a, b);
      const keys = Object.keys(a);
      const isOpaque = keys.length === 0 && classOf(a) !== Object.prototype && !Array.isArray(a);
      if (isOpaque || keys.length !== Object.keys(b).length) return false;
      for (const key of keys) {
        if (!Object.hasOwn(b, key)) return false;
        pairs.push([a[key], b[key]]);
      }
    }
  }
  return true;
}
