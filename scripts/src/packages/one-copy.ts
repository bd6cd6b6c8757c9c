import assert from "node:assert";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { entriesOf } from "../entries.js";
import { packages, run } from "../workspace.js";

/** Writes a program that prints each export which `import` and `require` do not share, and returns its name. */
export function writeComparison(folder: string, folders: readonly string[]): string {
  const comparisons = folders
    .flatMap(entriesOf)
    .map(({ specifier }) => JSON.stringify(specifier))
    .map((specifier) => `compare(${specifier}, await import(${specifier}), require(${specifier}));`);
  const program = `
    function compare(specifier, imported, required) {
      for (const name of Object.keys(imported))
        if (imported[name] !== required[name]) console.log(specifier, name);
    }
    (async () => {
      ${comparisons.join("\n")}
      console.log("compared");
    })();`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "compare.cjs"), program);
  return "compare.cjs";
}

export function runComparison(folder: string, command: readonly [string, ...string[]]): void {
  assert.strictEqual(run(folder, command).trim(), "compared", `import and require differ in: ${command.join(" ")}`);
}

/** Where `require(esm)` works, a program should not pay for a second copy of a package. */
export function requireOneCopy(project: string): string {
  const folder = join(project, "one-copy");
  const program = writeComparison(folder, packages);
  runComparison(folder, [process.execPath, program]);
  // Nest imports optional packages that are not installed.
  const external = ["@nestjs/*"];
  buildSync({
    absWorkingDir: folder,
    entryPoints: [program],
    bundle: true,
    external,
    platform: "node",
    outfile: "bundle.cjs",
  });
  runComparison(folder, [process.execPath, "bundle.cjs"]);
  return "import and require share every export, in Node and in an esbuild bundle";
}
