import { join } from "node:path";
import { entriesOf } from "../entries.js";
import { packages, run, type Versions } from "../workspace.js";
import { consumers as allConsumers, copyConsumers, copyDriver, NEST_CONSUMER } from "./consumers.js";
import { compile, writeJson } from "./project.js";

export const jestTools: Versions = { jest: "30", "ts-jest": "29", typescript: "5.9" };

/** Runs the consumers through ts-jest's default preset, in a CommonJS project with the old module resolution. */
export function useInJest(project: string): string {
  const folder = join(project, "jest");
  // Nest has a step of its own, since Jest cannot load this project's version of it.
  const consumers = allConsumers.filter((name) => name !== NEST_CONSUMER);
  copyConsumers(consumers, folder);
  compile(folder, { module: "commonjs", moduleResolution: "node10", esModuleInterop: true, noEmit: true });

  const specifiers = packages
    .filter((name) => name !== "nest")
    .flatMap(entriesOf)
    .map(({ specifier }) => specifier);
  writeJson(join(folder, "subjects.json"), { consumers, specifiers });
  writeJson(join(folder, "jest.config.json"), { preset: "ts-jest" });
  copyDriver("jest.test.js", folder);
  run(folder, ["npx", "jest", "--config", "jest.config.json", "--cacheDirectory", join(project, "jest-cache")]);
  return `${specifiers.length} entry points load, and ${consumers.length} programs compile under node10 and run`;
}
