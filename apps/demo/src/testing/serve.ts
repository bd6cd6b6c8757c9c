import { once } from "node:events";
import { inspect } from "node:util";
import { onTestFinished, vi } from "vitest";
import { createApp } from "../app.js";
import { openDatabase } from "../data/database.js";

/** The demo on a free port with a new database, until the test ends. */
export async function serve() {
  const database = await openDatabase();
  const server = createApp(database).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.close().closeAllConnections();
    database.close();
    vi.restoreAllMocks();
  });

  const rows = async (sql) => (await database.execute(sql)).rows.map((row) => ({ ...row }));
  /** Every row of every table. */
  const dump = async () => {
    const tables = await rows("SELECT name FROM sqlite_schema WHERE type = 'table'");
    return Promise.all(tables.map(({ name }) => rows(`SELECT * FROM ${name}`)));
  };
  return { url: `http://127.0.0.1:${server.address().port}`, database, rows, dump };
}

/** Keeps expected faults out of the test's output. Gives a function that returns all that was logged. */
export function captureLog() {
  const spy = vi.spyOn(console, "error").mockImplementation(() => {});
  return () => inspect(spy.mock.calls, { depth: 8 });
}

/** Lets a rival register the name after the next request has passed its look-up, just before it writes. */
export function loseNextRace({ database }, username) {
  vi.spyOn(database, "batch").mockImplementationOnce(async (...args) => {
    await database.execute("INSERT INTO users (username, profile) VALUES (?, 'rival')", [username]);
    return database.batch(...args);
  });
}
