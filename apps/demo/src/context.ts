import type { IncomingMessage } from "node:http";
import type { Client } from "@libsql/client";
import { negotiateLocale } from "@proviso/core";
import { couponStore } from "./data/coupons.js";
import { sqlFor } from "./data/database.js";
import { documentStore } from "./data/documents.js";
import { foodStore } from "./data/food.js";
import { recordStore } from "./data/records.js";
import { userStore } from "./data/users.js";
import type { Business } from "./rules/business.js";
import type { Employee } from "./rules/employee.js";
import type { Guest } from "./rules/guest.js";
import type { Order } from "./rules/order.js";
import { validator } from "./validator.js";

/** What handlers and validators get for one request, in every protocol: its language and its stores. */
export function createContext(database: Client, { headers }: IncomingMessage) {
  const sql = sqlFor(database, headers["dry-run"] === "true");
  return {
    locale: negotiateLocale(headers["accept-language"], validator.locales),
    food: foodStore(sql),
    users: userStore(sql),
    coupons: couponStore(sql),
    documents: documentStore(sql),
    guests: recordStore<Guest>(sql, "guests"),
    orders: recordStore<Order>(sql, "orders"),
    employees: recordStore<Employee>(sql, "employees"),
    businesses: recordStore<Business>(sql, "businesses"),
  };
}

export type Context = ReturnType<typeof createContext>;

export type ContextOf = (req: IncomingMessage) => Context;
