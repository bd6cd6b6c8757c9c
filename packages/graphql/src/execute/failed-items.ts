import type { Path } from "@proviso/core";

/** An item that is an error is GraphQL's to report, at its own path. */
const isFailed = (item: unknown) => item instanceof Error;

export const hasFailedItems = (value: unknown): boolean =>
  Array.isArray(value) && value.some((item) => isFailed(item) || hasFailedItems(item));

export const withoutFailedItems = (value: unknown): unknown =>
  Array.isArray(value) ? value.filter((item) => !isFailed(item)).map(withoutFailedItems) : value;

/** Turns a path in `withoutFailedItems(value)` into the path of the same item in `value`. */
export function originalPath(value: unknown, path: Path): Path {
  const [first, ...rest] = path;
  if (!Array.isArray(value) || typeof first !== "number") return path;
  const index = [...value.keys()].filter((one) => !isFailed(value[one]))[first] ?? first;
  return [index, ...originalPath(value[index], rest)];
}
