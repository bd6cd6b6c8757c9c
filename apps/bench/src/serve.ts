import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { answer } from "./probe.js";

/** Makes a probe a server, which answers each of the benchmark's questions with its port. */
export function serve(listener: RequestListener): void {
  const server = createServer(listener);
  server.listen(0, "127.0.0.1", () => answer(() => (server.address() as AddressInfo).port));
}

/** An app for each path, since a route that comes second in one router would pay for being second. */
export const byPath =
  (apps: Readonly<Record<string, RequestListener>>): RequestListener =>
  (req, res) =>
    apps[req.url as string]?.(req, res);
