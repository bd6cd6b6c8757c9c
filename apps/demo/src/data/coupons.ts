import type { Sql } from "./database.js";

export const couponStore = (sql: Sql) => ({
  async existing(codes: string[]) {
    const query = "SELECT code FROM coupons WHERE code IN (SELECT value FROM json_each(?))";
    const rows = await sql.read(query, [JSON.stringify(codes)]);
    return new Set(rows.map(({ code }) => String(code)));
  },
});
