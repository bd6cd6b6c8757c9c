import assert from "node:assert";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { type Manifest, packages, root, run } from "../workspace.js";
import { copyDriver } from "./consumers.js";
import { compile, install, nestCompilerOptions, writeJson } from "./project.js";
import { currentVersions } from "./versions.js";

/** Nest 12 is ESM, so a CommonJS program cannot load it here. */
const NEST_11 = { "@nestjs/common": "11", "@nestjs/core": "11", "@nestjs/platform-express": "11" };

const TYPES = ["module", "commonjs"];

/** Without `require(esm)`, as on AWS Lambda, `import` and `require` each load a copy of core. */
export function useTwoCopies(scratch: string, tarballs: readonly string[], manifests: readonly Manifest[]): string {
  const project = install(join(scratch, "two-copies"), tarballs, { ...currentVersions(manifests), ...NEST_11 });
  for (const type of TYPES) {
    const folder = join(project, type);
    cpSync(join(root, "scripts/consumers/copies"), folder, { recursive: true });
    writeJson(join(folder, "package.json"), { type });
    compile(folder, { module: "nodenext", skipLibCheck: true, ...nestCompilerOptions });
  }
  const adapters = packages.filter((name) => name !== "core");
  const driver = copyDriver("use-copies.mjs", project);
  for (const folders of [TYPES, TYPES.toReversed()]) {
    const output = run(project, [
      process.execPath,
      "--no-experimental-require-module",
      driver,
      ...folders,
      ...adapters,
    ]);
    assert.deepStrictEqual(output.trim().split("\n"), adapters);
  }
  return `${adapters.length} adapters in ESM work with schemas, classes, groups, bundles and errors from CommonJS, and the reverse`;
}
