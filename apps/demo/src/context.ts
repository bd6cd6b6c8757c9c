import type { IncomingMessage } from "node:http";
import type { Client } from "@libsql/client";
import { negotiateLocale } from "@proviso/core";
import { sqlFor } from "./data/database.js";
import { foodStore } from "./data/food.js";
import { validator } from "./validator.js";

/** What handlers and validators get for one request, in every protocol: its language and its stores. */
export function createContext(database: Client, { headers }: IncomingMessage) {
  const sql = sqlFor(database, headers["dry-run"] === "true");
  return {
    locale: negotiateLocale(headers["accept-language"], validator.locales),
    food: foodStore(sql),
  };
}

export type Context = ReturnType<typeof createContext>;

export type ContextOf = (req: IncomingMessage) => Context;
