// Packs the packages, lints the tarballs, and uses them in empty projects outside the checkout, as a user would.
import assert from "node:assert";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { manifestOf, packages, root, run } from "./workspace.js";

const frameworks = {
  trpc: ["@trpc/server@11"],
  graphql: ["graphql@16"],
  express: ["express@5", "@types/express@5"],
};
type Adapter = keyof typeof frameworks;

const pnpm = ["npx", "--yes", manifestOf(".").packageManager as string] as const;
const scratch = mkdtempSync(join(tmpdir(), "proviso-"));
const tarballOf = (name: string) => join(scratch, `proviso-${name}-${manifestOf(`packages/${name}`).version}.tgz`);

function emptyProject(name: string): string {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "private": true }');
  return project;
}

/** Compiles the adapter's consumer as ESM and as CommonJS, and runs both. Each prints the violations of a request. */
function consume(project: string, adapter: Adapter): void {
  for (const extension of ["mts", "cts"])
    copyFileSync(join(root, `scripts/consumers/${adapter}.ts`), join(project, `use.${extension}`));
  copyFileSync(join(root, "scripts/consumers/rules.ts"), join(project, "rules.mts"));
  run(project, [
    "npx",
    "tsc",
    "--strict",
    "--declaration",
    "--module",
    "nodenext",
    "--target",
    "esnext",
    "--types",
    "node",
    "use.mts",
    "use.cts",
    "rules.mts",
  ]);
  for (const file of ["use.mjs", "use.cjs"]) {
    const [{ code, message }] = JSON.parse(run(project, [process.execPath, file]));
    assert.deepStrictEqual({ code, message }, { code: "min", message: "must be at least 18" });
  }
}

const tools = ["typescript@5.9", "@types/node@20"];

function fromTarballs(adapter: Adapter): void {
  const project = emptyProject(adapter);
  run(project, [
    "npm",
    "install",
    "--no-audit",
    tarballOf("core"),
    tarballOf(adapter),
    ...frameworks[adapter],
    ...tools,
  ]);
  consume(project, adapter);
  const subpaths = ["files", "identifiers", "node", "locales/de"].map((path) => `require("@proviso/core/${path}");`);
  run(project, [process.execPath, "--eval", subpaths.join("")]);
}

/** Runs the README's own recipe against the checkout's last commit. */
function fromGit(): void {
  const recipe = /```sh\n([^`]*--allow-build[^`]*)```/.exec(readFileSync(join(root, "README.md"), "utf8"))?.[1];
  assert(recipe, "The README has no recipe for installing from git");
  const project = emptyProject("git");
  const env = {
    REPO: `git+${pathToFileURL(root).href.replace(/\/$/, "")}`,
    COMMIT: run(root, ["git", "rev-parse", "HEAD"]).trim(),
    npm_config_store_dir: join(scratch, "empty-store"),
  };
  run(project, ["bash", "-euc", recipe], env);
  run(project, [...pnpm, "add", ...frameworks.express, ...tools], env);
  consume(project, "express");
}

try {
  for (const name of packages) {
    run(join(root, "packages", name), [...pnpm, "pack", "--pack-destination", scratch]);
    run(root, ["npx", "publint", "--strict", tarballOf(name)]);
    run(root, ["npx", "attw", "--profile", "esm-only", tarballOf(name)]);
    console.log(`@proviso/${name}: packed; publint and attw pass`);
  }
  for (const adapter of Object.keys(frameworks) as Adapter[]) {
    fromTarballs(adapter);
    console.log(`@proviso/${adapter}: installs from tarballs, type-checks, and validates from ESM and CommonJS`);
  }
  fromGit();
  console.log("@proviso/core and @proviso/express: install from git with an empty store");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
