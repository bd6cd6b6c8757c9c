// Lists, for each language, the built-in messages that it still shows in English. It fails for none of them.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { manifestOf, root } from "./workspace.js";

type Messages = Record<string, unknown>;

const core = join(root, "packages/core");
const load = (file: string) => import(pathToFileURL(join(core, file)).href);

/** The English that the engine carries, and that of every constraint that core exports. */
async function englishMessages(): Promise<Messages[]> {
  const entries = Object.entries<{ default?: string }>(manifestOf("packages/core").exports).flatMap(([path, target]) =>
    path.includes("*") ? [] : (target.default ?? []),
  );
  const exported = (await Promise.all(entries.map(load))).flatMap(
    Object.values<{ definition?: { messages?: Messages } }>,
  );
  const { engineMessages } = await load("dist/message/engine-messages.js");
  return [engineMessages, ...exported.map((one) => one.definition?.messages ?? {})];
}

const files = readdirSync(join(core, "src/locales")).map((name) => `dist/locales/${name.replace(/\.ts$/, ".js")}`);
const languages: { locale: string; messages: Messages }[] = (await Promise.all(files.map(load))).map(
  (one) => one.default,
);

// A message that no exported definition carries, such as that of `check`, is known from the languages that have it.
const everyKey = [...(await englishMessages()), ...languages.map(({ messages }) => messages)].flatMap(Object.keys);
// A name without a dot is a default for an attribute, such as a size's `min`, and is the same in every language.
const keys = [...new Set(everyKey)].filter((key) => key.includes("."));

const gaps = keys.flatMap((key) => {
  const lacking = languages.filter(({ messages }) => !Object.hasOwn(messages, key)).map(({ locale }) => locale);
  return lacking.length > 0 ? `${key}: ${lacking.join(" ")}` : [];
});
for (const gap of gaps) console.log(gap);
console.log(`${keys.length - gaps.length} of ${keys.length} messages are in all ${languages.length} translations`);
