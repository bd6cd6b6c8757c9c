import assert from "node:assert";

/** Bytes on the heap after a full collection. */
export function heapUsed(): number {
  assert(globalThis.gc, "Run node with --expose-gc");
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}
