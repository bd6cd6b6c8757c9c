import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { assertValid, integer, object, range, string } from "@proviso/core";
import { createApp } from "./app.js";
import { openDatabase } from "./data/database.js";

const Environment = object({
  PORT: integer(range({ min: 0, max: 65_535 })).default(3000),
  DATABASE_URL: string().optional(),
});

async function main(): Promise<void> {
  const { PORT, DATABASE_URL } = assertValid(Environment, process.env, { coerce: true });
  const database = await openDatabase(DATABASE_URL);
  const server = createApp(database).listen(PORT, "127.0.0.1");
  await once(server, "listening");

  server.once("close", () => database.close());
  for (const signal of ["SIGTERM", "SIGINT"]) {
    process.once(signal, () => {
      // Requests under way may finish, but a client that only holds a connection open must not keep the process alive.
      server.close();
      setTimeout(() => server.closeAllConnections(), 3000).unref();
    });
  }

  // A server on a TCP port has an address of this type.
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const beans = JSON.stringify({ name: "pinto beans", category: "legumes", quantity: -3 });
  console.log(`Proviso demo: ${address}
Open it in a browser, or try:
  curl ${address}/api/pantry/food -H 'content-type: application/json' -d '${beans}'`);
}

main().catch((error: Error) => {
  console.error(`The demo cannot start. ${error.message}`);
  process.exitCode = 1;
});
