import { dataPrototypes, isDataInstance } from "../value/data-class.js";
import { kindOf } from "../value/kind.js";
import { type Fields, isPlainObject } from "../value/property.js";

// V8 hashes a string of more than 16,383 characters by its length alone, so such keys would all collide.
const LONGEST_KEY = 8192;

/** What a value that counts by content holds. An entry of a map or an object is two parts. */
export interface Contents {
  readonly kind: "array" | "set" | "map" | "object";
  readonly parts: readonly unknown[];
}

/** A container whose parts are being numbered. */
interface Frame {
  readonly value: unknown;
  readonly contents: Contents;
  readonly ids: number[];
}

export function contentsOf(value: unknown): Contents | undefined {
  const kind = kindOf(value);
  if (kind === "array") return { kind, parts: value as unknown[] };
  if (kind === "set") return { kind, parts: [...(value as Set<unknown>)] };
  if (kind === "map") return { kind, parts: [...(value as Map<unknown, unknown>)].flat() };
  if (!isPlainObject(value) && !isDataInstance(value)) return undefined;
  const keys = Object.keys(value);
  const prototype: object | null = Object.getPrototypeOf(value);
  for (const key of (prototype && dataPrototypes.get(prototype)) ?? []) {
    if (!Object.hasOwn(value, key)) keys.push(key);
  }
  const parts = [];
  for (const key of keys) {
    const field = (value as Fields)[key];
    if (field !== undefined) parts.push(key, field);
  }
  return { kind: "object", parts };
}

function signatureOf({ contents: { kind }, ids }: Frame): string {
  if (kind === "array") return `${kind} ${ids}`;
  if (kind === "set") return `${kind} ${ids.sort()}`;
  const entries = [];
  for (let at = 0; at < ids.length; at += 2) entries.push(`${ids[at]}=${ids[at + 1]}`);
  return `${kind} ${entries.sort()}`;
}

/**
 * Returns a function that gives equal numbers to structurally equal values. Primitives, dates, arrays, sets, maps,
 * plain objects and what `schemaOf` makes count by content; anything else, and a reference that closes a cycle, by
 * identity. Each object is visited once and without recursion, because the value may be deep, shared or cyclic.
 */
export function numberByStructure(): (value: unknown) => number {
  const byContent = new Map<string, number>();
  const byIdentity = new Map<unknown, number>();
  let count = 0;

  function intern(key: string): number {
    if (key.length > LONGEST_KEY) {
      let id = -1;
      for (let at = 0; at < key.length; at += LONGEST_KEY / 2)
        id = intern(`${id} ${key.slice(at, at + LONGEST_KEY / 2)}`);
      return id;
    }
    const known = byContent.get(key);
    if (known === undefined) byContent.set(key, ++count);
    return known ?? count;
  }

  /** The value's number, or the frame that will work it out. */
  function open(value: unknown): number | Frame {
    const type = typeof value;
    if (value === null || (type !== "object" && type !== "function" && type !== "symbol"))
      return intern(`${type}:${value}`);
    if (kindOf(value) === "date") return intern(`date:${(value as Date).getTime()}`);
    const known = byIdentity.get(value);
    if (known !== undefined) return known;
    byIdentity.set(value, ++count);
    const contents = contentsOf(value);
    return contents ? { value, contents, ids: [] } : count;
  }

  return (value) => {
    const stack: Frame[] = [];
    let next = open(value);
    for (;;) {
      if (typeof next !== "number") stack.push(next);
      else if (stack.length === 0) return next;
      const top = stack.at(-1) as Frame;
      if (typeof next === "number") top.ids.push(next);
      if (top.ids.length < top.contents.parts.length) next = open(top.contents.parts[top.ids.length]);
      else {
        next = intern(signatureOf(top));
        byIdentity.set(top.value, next);
        stack.pop();
      }
    }
  };
}
