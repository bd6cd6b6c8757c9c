// A consumer is a small program in scripts/consumers that imports the packages as a user would. It exports `use`, which
// throws if they misbehave. The same consumers run in every runtime and module system.
import assert from "node:assert";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { entriesOf } from "../entries.js";
import { packages, root, run } from "../workspace.js";

const FOLDER = join(root, "scripts/consumers");

export const consumers = readdirSync(FOLDER).flatMap((file) => /^(.*)\.ts$/.exec(file)?.[1] ?? []);

/** It needs the older decorators, so it is compiled apart from the others. */
export const NEST_CONSUMER = "nest";

const importsOf = (consumer: string) =>
  readFileSync(join(FOLDER, `${consumer}.ts`), "utf8").match(/(?<=from ")@proviso\/[^"]+/g) ?? [];

/** The consumers that import no packages of Proviso's but these. */
export const consumersOf = (...folders: string[]) =>
  consumers.filter((consumer) => importsOf(consumer).every((path) => folders.includes(path.split("/")[1] ?? "")));

/** An entry point that nothing uses would pass every step untried. One match will do for a `*`. */
export function requireConsumerForEachEntry(): void {
  const imported = new Set(consumers.flatMap(importsOf));
  const entries = packages.flatMap(entriesOf);
  const unused = new Set(entries.map(({ pattern }) => pattern));
  for (const { specifier, pattern } of entries) if (imported.has(specifier)) unused.delete(pattern);
  assert(unused.size === 0, `No program in scripts/consumers uses ${[...unused].join(", ")}`);
}

export function copyConsumers(names: readonly string[], folder: string, extension = "ts"): void {
  for (const name of names) cpSync(join(FOLDER, `${name}.ts`), join(folder, `${name}.${extension}`));
}

/** Copies a file from scripts/consumers/drivers, and returns its name. */
export function copyDriver(file: string, folder: string): string {
  cpSync(join(FOLDER, "drivers", file), join(folder, file));
  return file;
}

/** Runs consumers in one process of a runtime. Each has to report back: a promise left pending can end it quietly. */
export function runConsumers(folder: string, runtime: readonly [string, ...string[]], files: readonly string[]): void {
  const output = run(folder, [...runtime, copyDriver("use-each.mjs", folder), ...files]);
  assert.deepStrictEqual(output.trim().split("\n"), files);
}
