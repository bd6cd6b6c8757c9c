import { pathToFileURL } from "node:url";
import { type Client, createClient, type InArgs, type Row } from "@libsql/client";
import { MIGRATIONS } from "./migrations.js";

/** "PRVS", in the file's header: it tells the demo's databases from those of other programs. */
const APPLICATION_ID = 0x50525653;

function urlOf(location: string): string {
  if (location === ":memory:" || location.startsWith("file:")) return location;
  if (location.includes("://")) throw new Error("it must be a path or a file: URL");
  return pathToFileURL(location).href;
}

async function migrate(client: Client): Promise<void> {
  const read = async (sql: string) => Number((await client.execute(sql)).rows[0]?.[0]);
  const isEmpty = (await read("SELECT count(*) FROM sqlite_schema")) === 0;
  if (!isEmpty && (await read("PRAGMA application_id")) !== APPLICATION_ID) {
    throw new Error("it belongs to another program");
  }
  const [version, latest] = [await read("PRAGMA user_version"), MIGRATIONS.length];
  if (version > latest) throw new Error(`it has format ${version}, and this release reads up to ${latest}`);
  if (version === latest) return;
  const marks = [`PRAGMA application_id = ${APPLICATION_ID}`, `PRAGMA user_version = ${latest}`];
  await client.batch([...MIGRATIONS.slice(version).flat(), ...marks], "write");
}

/** Opens or creates a database, and brings it up to the latest format. */
export async function openDatabase(location = ":memory:"): Promise<Client> {
  let client: Client | undefined;
  try {
    client = createClient({ url: urlOf(location) });
    await migrate(client);
    return client;
  } catch (cause) {
    client?.close();
    throw new Error(`Cannot open the database: ${cause instanceof Error ? cause.message : cause}`, { cause });
  }
}

/** One request's way to the database. */
export interface Sql {
  read(sql: string, args: InArgs): Promise<Row[]>;
  /** Gives the id of the row that the statement wrote, if it wrote one. */
  write(sql: string, args: InArgs): Promise<number | undefined>;
}

/** In a dry run each write really happens, so that it has its usual result, and is undone in the same transaction. */
export const sqlFor = (client: Client, dryRun: boolean): Sql => ({
  read: async (sql, args) => (await client.execute({ sql, args })).rows,
  async write(sql, args) {
    const statements = [
      "SAVEPOINT start",
      { sql: `${sql} RETURNING id`, args },
      ...(dryRun ? ["ROLLBACK TO start"] : []),
    ];
    const [, written] = await client.batch(statements, "write");
    const row = written?.rows[0];
    return row && Number(row.id);
  },
});
