import { assertValid } from "@proviso/core";
import { MAX_TEXT, State } from "../messages.js";

/** The state as the fragment of a link, which a browser sends to no server. */
export async function toFragment(state: State): Promise<string> {
  const packed = new Blob([JSON.stringify(state)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `#${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** A few kilobytes can unpack to gigabytes. JSON writes a character in six bytes at most, and there are two editors. */
function bounded(): TransformStream<Uint8Array, Uint8Array> {
  let room = 13 * MAX_TEXT;
  return new TransformStream({
    transform(chunk, controller) {
      room -= chunk.length;
      if (room < 0) throw new RangeError("The link holds too much");
      controller.enqueue(chunk);
    },
  });
}

/** The state in a link's fragment, or undefined if it holds anything else. */
export async function fromFragment(fragment: string): Promise<State | undefined> {
  try {
    const binary = atob(fragment.slice(1).replaceAll("-", "+").replaceAll("_", "/"));
    const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
    const unpacked = packed.stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded());
    return assertValid(State, await new Response(unpacked).json());
  } catch {
    return undefined;
  }
}
