import type { Message } from "./bundle.js";

/** A number's `type` message, and the one for text that is a number written some other way, such as 12,5. */
export const orShowSpelling =
  (usual: string, spelling: string): Message =>
  // Both have one key, so that a bundle which words that key is never passed over for another language.
  ({ expected }, { kind }) =>
    expected && kind === "string" ? spelling : usual;
