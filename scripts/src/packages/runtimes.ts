import { join } from "node:path";
import { consumersOf, copyConsumers, runConsumers } from "./consumers.js";
import { runComparison, writeComparison } from "./one-copy.js";

const runtimes = {
  "bun@1.5.0": ["run", "--no-install"],
  "deno@2.9.6": ["run", "--no-prompt", "--allow-read", "--allow-write", "--allow-env"],
};

/** Runs core's consumers, from their TypeScript source, in the other runtimes. */
export function useInBunAndDeno(project: string): string {
  const folder = join(project, "runtimes");
  const names = consumersOf("core");
  copyConsumers(names, folder, "mts");
  const comparison = writeComparison(folder, ["core"]);
  for (const [runtime, flags] of Object.entries(runtimes)) {
    const command = ["npx", "--yes", runtime, ...flags] as const;
    const files = names.map((name) => `${name}.mts`);
    runConsumers(folder, command, files);
    runComparison(folder, [...command, comparison]);
  }
  return `${names.length} programs run on one copy of core, in ${Object.keys(runtimes).join(" and ")}`;
}
