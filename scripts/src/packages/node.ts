import { join } from "node:path";
import { consumers, copyConsumers, runConsumers } from "./consumers.js";
import { compile } from "./project.js";

/** Compiles the consumers as ESM and as CommonJS, and runs both. */
export function useInNode(project: string, { node = process.execPath, names = consumers } = {}): string {
  const folder = join(project, "node");
  copyConsumers(names, folder, "mts");
  copyConsumers(names, folder, "cts");
  compile(folder, { module: "nodenext", declaration: true });
  const compiled = names.flatMap((name) => [`${name}.mjs`, `${name}.cjs`]);
  runConsumers(folder, [node], compiled);
  return `${names.length} programs compile and run, as ESM and as CommonJS`;
}
