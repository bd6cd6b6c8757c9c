/**
 * The history of the database's format. A file's `user_version` is the number of these steps that it has had, so add a
 * step for each change, and never edit one that was released.
 */
export const MIGRATIONS = [
  [
    `CREATE TABLE food (
      id INTEGER PRIMARY KEY,
      place TEXT NOT NULL,
      name TEXT NOT NULL,
      category TEXT NOT NULL,
      quantity INTEGER NOT NULL,
      refrigerated INTEGER NOT NULL
    )`,
    `CREATE TABLE users (
      id INTEGER PRIMARY KEY,
      username TEXT NOT NULL UNIQUE COLLATE NOCASE,
      password_hash TEXT,
      profile TEXT NOT NULL
    )`,
    "CREATE TABLE coupons (code TEXT PRIMARY KEY)",
    "CREATE TABLE documents (id INTEGER PRIMARY KEY, title TEXT NOT NULL, name TEXT NOT NULL, content BLOB NOT NULL)",
    "CREATE TABLE guests (id INTEGER PRIMARY KEY, data TEXT NOT NULL)",
    "CREATE TABLE orders (id INTEGER PRIMARY KEY, data TEXT NOT NULL)",
    "CREATE TABLE employees (id INTEGER PRIMARY KEY, data TEXT NOT NULL)",
    "CREATE TABLE businesses (id INTEGER PRIMARY KEY, data TEXT NOT NULL)",
    // What the examples refer to.
    "INSERT INTO coupons VALUES ('WELCOME10'), ('SPRING25')",
    "INSERT INTO users (username, profile) VALUES ('user_taken', '{}')",
    `INSERT INTO employees (data) VALUES ('{"firstName":"Sample"}')`,
  ],
];
