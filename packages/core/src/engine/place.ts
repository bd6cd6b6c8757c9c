import type { Key } from "../result/path.js";

/**
 * An object or collection that the walk is inside. A value's position is always the pair `up, key`: its container
 * and its key there. The root has no container.
 */
export interface Place {
  readonly up: Place | undefined;
  readonly key: Key;
  /** The container as it was sent. */
  readonly value: unknown;
  /** The length of its path. */
  readonly depth: number;
}

export const depthOf = (up: Place | undefined): number => (up === undefined ? 0 : up.depth + 1);

export const placeOf = (up: Place | undefined, key: Key, value: unknown): Place => ({
  up,
  key,
  value,
  depth: depthOf(up),
});

const HERE: readonly Key[] = [];

/** The path of the value at `up, key`, or of one further `below` it. */
export function pathOf(up: Place | undefined, key: Key, below = HERE): Key[] {
  const depth = depthOf(up);
  const path = new Array<Key>(depth + below.length);
  for (let index = 0; index < below.length; index++) path[depth + index] = below[index] as Key;
  if (up) path[depth - 1] = key;
  for (let place = up; place?.up; place = place.up) path[place.depth - 1] = place.key;
  return path;
}
