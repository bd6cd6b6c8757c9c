import { join } from "node:path";
import { consumers, copyConsumers, NEST_CONSUMER, runConsumers } from "./consumers.js";
import { compile, nestCompilerOptions } from "./project.js";

function useInFolder(folder: string, node: string, names: readonly string[], compilerOptions: object = {}): void {
  copyConsumers(names, folder, "mts");
  copyConsumers(names, folder, "cts");
  compile(folder, { module: "nodenext", declaration: true, ...compilerOptions });
  const compiled = names.flatMap((name) => [`${name}.mjs`, `${name}.cjs`]);
  runConsumers(folder, [node], compiled);
}

/** Compiles the consumers as ESM and as CommonJS, and runs both. */
export function useInNode(project: string, { node = process.execPath, names = consumers } = {}): string {
  const others = names.filter((name) => name !== NEST_CONSUMER);
  useInFolder(join(project, "node"), node, others);
  if (names.includes(NEST_CONSUMER)) useInFolder(join(project, "nest"), node, [NEST_CONSUMER], nestCompilerOptions);
  return `${names.length} programs compile and run, as ESM and as CommonJS`;
}
