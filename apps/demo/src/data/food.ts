import type { Food } from "../rules/food.js";
import type { ListingQuery, Place } from "../rules/listing.js";
import type { Sql } from "./database.js";

export const foodStore = (sql: Sql) => ({
  async add(place: Place, food: Food) {
    const id = await sql.write(
      "INSERT INTO food (place, name, category, quantity, refrigerated) VALUES (?, ?, ?, ?, ?)",
      [place, food.name, food.category, food.quantity, food.refrigerated],
    );
    return { id, ...food };
  },

  /** A page of the food whose category is one of the tags, or of all food if there are none. */
  async list(place: Place, { page, limit, tag }: ListingQuery) {
    // The name is read as JSON because the driver cuts plain text at a NUL.
    const rows = await sql.read(
      `SELECT id, json_quote(name) AS name, category, quantity, refrigerated FROM food
       WHERE place = :place AND (:tags = '[]' OR category COLLATE NOCASE IN (SELECT value FROM json_each(:tags)))
       ORDER BY id LIMIT :limit OFFSET :offset`,
      { place, tags: JSON.stringify(tag), limit, offset: (page - 1) * limit },
    );
    return rows.map((row) => ({ ...row, name: JSON.parse(String(row.name)), refrigerated: Boolean(row.refrigerated) }));
  },
});
