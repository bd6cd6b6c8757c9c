import type { Food } from "../rules/food.js";
import type { Sql } from "./database.js";

export const foodStore = (sql: Sql) => ({
  async add(place: "fridge" | "pantry", food: Food) {
    const id = await sql.write(
      "INSERT INTO food (place, name, category, quantity, refrigerated) VALUES (?, ?, ?, ?, ?)",
      [place, food.name, food.category, food.quantity, food.refrigerated],
    );
    return { id, ...food };
  },
});
