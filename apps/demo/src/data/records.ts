import type { Sql } from "./database.js";

/** Keeps whole objects as JSON, for the scenarios that never search them. */
export const recordStore = <T extends object>(sql: Sql, table: "guests" | "orders" | "employees" | "businesses") => ({
  async add(record: T) {
    return { id: await sql.write(`INSERT INTO ${table} (data) VALUES (?)`, [JSON.stringify(record)]), ...record };
  },

  /** Gives undefined if no record has the id. */
  async replace({ id, ...record }: T & { id?: number | undefined }) {
    const found = await sql.write(`UPDATE ${table} SET data = ? WHERE id = ?`, [JSON.stringify(record), id ?? null]);
    return found === undefined ? undefined : { id, ...record };
  },
});
