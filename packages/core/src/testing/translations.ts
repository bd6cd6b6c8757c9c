import { readdirSync } from "node:fs";

export const tags = readdirSync(new URL("../locales", import.meta.url))
  .map((name) => name.replace(".ts", ""))
  .sort();

/** Every language that is shipped, in the order of `tags`. */
export const translations = await Promise.all(tags.map(async (tag) => (await import(`../locales/${tag}.ts`)).default));
