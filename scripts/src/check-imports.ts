// Fails on an import circle, an upward import or an undeclared dependency in any package, type imports included.
import { join } from "node:path";
import { readImports } from "./imports/read-imports.js";
import { importProblems, type Rows } from "./imports/rules.js";
import { manifestOf, packages, root } from "./workspace.js";

/** Imports run downwards only. docs/architecture.md says what each folder holds. */
const rowsByPackage: Record<string, Rows> = {
  core: [
    ["builtin/", "identifiers/", "files/", "classes/", "adapter/", "locales/", "translation/", "node/"],
    ["constraint/"],
    ["schema/"],
    ["validator/", "metadata/"],
    ["engine/"],
    ["plan/"],
    ["model/"],
    ["message/", "result/", "value/", "errors.ts"],
  ],
};

for (const folder of packages) {
  const manifest = manifestOf(`packages/${folder}`);
  const { name } = manifest;
  const files = readImports(join(root, "packages", folder, "src"));
  const problems = importProblems(manifest, files, rowsByPackage[folder]);
  for (const problem of problems) console.error(`${name}: ${problem}`);
  if (problems.length > 0) process.exitCode = 1;
  else console.log(`${name}: ${files.size} files, with no import circle and no upward import`);
}
