import { kindOf } from "../value/kind.js";
import { type Contents, contentsOf } from "./structure.js";

/** A value that is read one level at a time. Equal values have the same hash and size after each level. */
interface Reading {
  readonly index: number;
  hash: number;
  /** How many parts and characters have been read. A sender can forge a hash, but has to pay for a size. */
  size: number;
  /** The objects of the next level. */
  unopened: unknown[] | undefined;
}

const float = /* @__PURE__ */ new Float64Array(1);
const floatHalves = /* @__PURE__ */ (() => new Int32Array(float.buffer))();

function mix(hash: number, next: number): number {
  const product = Math.imul(Math.imul(hash, 0x9e3779b1) ^ next, 0x85ebca6b);
  return product ^ (product >>> 15);
}

function hashOfNumber(number: number): number {
  // 0 equals -0, and NaN has many bit patterns.
  float[0] = number || 0;
  return mix(mix(1, floatHalves[0] as number), floatHalves[1] as number);
}

/** Hashes a part. What is inside an object is left for the next level. */
function readPart(reading: Reading, part: unknown): number {
  reading.size++;
  if (typeof part === "string") {
    reading.size += part.length;
    let hash = 2;
    for (let at = 0; at < part.length; at++) hash = mix(hash, part.charCodeAt(at));
    return hash;
  }
  if (typeof part === "number" || typeof part === "bigint") return hashOfNumber(Number(part));
  if (typeof part !== "object" || part === null) return part ? 3 : 4;
  if (kindOf(part) === "date") return hashOfNumber((part as Date).getTime());
  if (reading.unopened) reading.unopened.push(part);
  else reading.unopened = [part];
  return 5;
}

/** Adds to the hash by sums wherever order does not count. */
function readContents(reading: Reading, { kind, parts }: Contents): void {
  let hash = 0;
  for (let at = 0; at < parts.length; at++) {
    const part = readPart(reading, parts[at]);
    if (kind === "array") hash = mix(hash + 1, part);
    else hash = (hash + mix(part, kind === "set" ? 0 : readPart(reading, parts[++at]))) | 0;
  }
  reading.hash = (reading.hash + mix(hash, parts.length)) | 0;
}

/** False if it meets an object again: one that is shared or cyclic could be read without end. */
function readLevel(reading: Reading, opened: Set<unknown>): boolean {
  const level = reading.unopened ?? [];
  reading.unopened = undefined;
  reading.hash = mix(reading.hash, 0);
  for (const object of level) {
    const contents = contentsOf(object);
    if (!contents) continue;
    if (opened.size === opened.add(object).size) return false;
    readContents(reading, contents);
  }
  return true;
}

const keyOf = ({ size, hash }: Reading) => size * 2 ** 32 + (hash >>> 0);

/** The readings whose key another has too. It sorts, since a sender can make the numbers in a Set collide. */
function withTwins(readings: readonly Reading[]): Reading[] {
  const keys = new Float64Array(readings.map(keyOf)).sort();
  const repeated = keys.filter((key, at) => key === keys[at + 1] && key !== keys[at + 2]);
  return readings.filter((reading) => {
    const key = keyOf(reading);
    let low = 0;
    for (let high = repeated.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if ((repeated[middle] as number) < key) low = middle + 1;
      else high = middle;
    }
    return repeated[low] === key;
  });
}

/**
 * The indices, ascending, of the values that may be structurally equal to another. A value is read only as deep as
 * another looks like it, so checking every level of a tree does not read its one large branch again and again.
 * Nothing is remembered between calls, because a transform may change a value in place.
 */
export function lookAlikes(values: readonly unknown[]): number[] {
  const opened = new Set<unknown>();
  const alike: number[] = [];
  let readings: Reading[] = [];
  for (let index = 0; index < values.length; index++) {
    const reading: Reading = { index, hash: 0, size: 0, unopened: undefined };
    reading.hash = readPart(reading, values[index]);
    readings.push(reading);
  }
  while (readings.length > 1) {
    const canGoOn = readings.every((reading) => readLevel(reading, opened));
    const twins = canGoOn ? withTwins(readings) : readings;
    readings = [];
    for (const reading of twins) {
      if (canGoOn && reading.unopened) readings.push(reading);
      else alike.push(reading.index);
    }
  }
  return alike.sort((a, b) => a - b);
}
