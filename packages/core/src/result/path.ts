export type Key = string | number;

/** The keys and indexes that lead from the root to a value. */
export type Path = readonly Key[];

/** Adds keys to a path that `formatPath` has written. */
export const extendPath = (written: string, keys: Path): string =>
  keys.reduce<string>(
    (text, key) =>
      typeof key === "string" && /^[^.[\]"\s\p{C}]+$/u.test(key)
        ? text + (text && ".") + key
        : `${text}[${JSON.stringify(key)}]`,
    written,
  );

/**
 * Writes a path as code would. A key that would read as syntax is quoted: `labels["a.b"]`.
 *
 * @example formatPath(["items", 0, "sku"]); // => "items[0].sku"
 */
export function formatPath(path: Path): string {
  return extendPath("", path);
}

export const toPath = (path: Key | Path = []): Path => (typeof path === "object" ? path : [path]);

export const startsWith = (path: Path, prefix: Path): boolean => prefix.every((key, index) => path[index] === key);

/** Whether a key can be a position in a list. */
export const isIndex = (key: Key): boolean => /^\d+$/.test(`${key}`);
