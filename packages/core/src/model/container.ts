import type { Key } from "../result/path.js";

/** An object or collection that the walk is inside. */
export interface Container {
  readonly parent: Parent;
  readonly key: Key;
  /** The container as it was sent. */
  readonly value: unknown;
  /** The length of its path. */
  readonly depth: number;
}

/** A value's position is always the pair `parent, key`: its container and its key there. The root has no parent. */
export type Parent = Container | undefined;

export interface Position {
  readonly parent: Parent;
  readonly key: Key;
}

export const depthBelow = (parent: Parent): number => (parent === undefined ? 0 : parent.depth + 1);

export const containerAt = (parent: Parent, key: Key, value: unknown): Container => ({
  parent,
  key,
  value,
  depth: depthBelow(parent),
});

/** The path of the value at `parent, key`. */
export function pathOf(parent: Parent, key: Key): Key[] {
  if (parent?.depth === 0) return [key];
  const path = new Array<Key>(depthBelow(parent));
  if (parent) path[parent.depth] = key;
  for (let at = parent; at?.parent; at = at.parent) path[at.depth - 1] = at.key;
  return path;
}
