import { EventEmitter } from "node:events";
import type { IncomingMessage } from "node:http";

/** Ten times what Nest's parser takes by default. A longer form is left as it was parsed. */
const MOST_BYTES = 1_000_000;

function keepText(request: IncomingMessage & { rawBody?: unknown }): void {
  const { "content-type": type = "", "content-encoding": encoding } = request.headers;
  if (encoding || !/^application\/x-www-form-urlencoded/i.test(type)) return;
  const chunks: Buffer[] = [];
  let length = 0;
  const keep = (chunk: Buffer | string) => {
    length += chunk.length;
    if (length <= MOST_BYTES) chunks.push(Buffer.from(chunk));
  };
  // Listening sets the stream flowing, so this waits until a parser listens.
  request.on("newListener", function follow(event) {
    if (event !== "data") return;
    request.off("newListener", follow).on("data", keep);
  });
  request.once("end", () => {
    if (length > 0 && length <= MOST_BYTES) request.rawBody ??= Buffer.concat(chunks);
  });
}

/**
 * Keeps the text of each URL-encoded form as its `rawBody`. On Express, Nest parses forms with the extended parser,
 * which cuts the name `items[0].sku` after its bracket, and has done so before any module's middleware runs.
 */
export function keepFormTexts(server: unknown): void {
  if (server instanceof EventEmitter) server.prependListener("request", keepText);
}
