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

export const depthBelow = (parent: Parent): number => (parent === undefined ? 0 : parent.depth + 1);

export const containerAt = (parent: Parent, key: Key, value: unknown): Container => ({
  parent,
  key,
  value,
  depth: depthBelow(parent),
});

const HERE: readonly Key[] = [];

/** The path of the value at `parent, key`, or of one further `below` it. */
export function pathOf(parent: Parent, key: Key, below = HERE): Key[] {
  const depth = depthBelow(parent);
  const path = new Array<Key>(depth + below.length);
  for (let index = 0; index < below.length; index++) path[depth + index] = below[index] as Key;
  if (parent) path[depth - 1] = key;
  for (let at = parent; at?.parent; at = at.parent) path[at.depth - 1] = at.key;
  return path;
}
