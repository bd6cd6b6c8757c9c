import { randomBytes, scrypt } from "node:crypto";
import type { Registration } from "../rules/registration.js";
import type { Sql } from "./database.js";

const COST = { N: 16_384, r: 8, p: 5 };

/** `scrypt:N:r:p:salt:key`. It names its own cost, so that the cost can be raised later. */
async function hash(password: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await new Promise<Buffer>((resolve, reject) =>
    scrypt(password.normalize("NFKC"), salt, 32, COST, (error, key) => (error ? reject(error) : resolve(key))),
  );
  return ["scrypt", COST.N, COST.r, COST.p, salt.toString("base64"), key.toString("base64")].join(":");
}

export const userStore = (sql: Sql) => ({
  async has(username: string) {
    return (await sql.read("SELECT 1 FROM users WHERE username = ?", [username])).length > 0;
  },

  /** Gives undefined if someone has taken the name since it was checked. */
  async add({ username, password, email, phone, address }: Registration) {
    const id = await sql.write(
      "INSERT INTO users (username, password_hash, profile) VALUES (?, ?, ?) ON CONFLICT (username) DO NOTHING",
      [username, await hash(password), JSON.stringify({ email, phone, address })],
    );
    return id === undefined ? undefined : { id, username, email };
  },
});
