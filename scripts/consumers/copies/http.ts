import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import type { WireViolation } from "@proviso/core";
import type { Door } from "./door.js";

/** Listens, and posts each member as JSON. `read` finds the handler's answer, or the violations, in a response. */
export async function doorOf<Body>(
  server: Server,
  read: (body: Body) => string | readonly WireViolation[] | undefined,
): Promise<Door> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    async send(member) {
      const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/join`, {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify(member),
      });
      const text = await response.text();
      return { status: response.status, said: read(JSON.parse(text)) ?? text };
    },
    close: () => server.close().closeAllConnections(),
  };
}
