import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

const PACKAGE = fileURLToPath(new URL("../..", import.meta.url));
const installed = (name) => realpathSync(join(PACKAGE, "node_modules", name));

const compilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  verbatimModuleSyntax: true,
  declaration: true,
  skipLibCheck: true,
  module: "nodenext",
  target: "es2022",
  types: [],
  rootDir: "src",
  outDir: "dist",
};

/** A user's project that lasts for one test. It has the built packages, and codegen-rules.ts as `src/rules.ts`. */
export function project() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "proviso-codegen-")));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = (file) => {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    return join(folder, file);
  };
  const write = (file, text) => writeFileSync(path(file), text);
  const run = (command, ...args) => {
    // The generator prints nothing if NODE_ENV is "test".
    const env = { ...process.env, NODE_ENV: undefined };
    const { status, stdout, stderr } = spawnSync(command, args, { cwd: folder, env, encoding: "utf8" });
    return { status, output: stdout + stderr };
  };
  for (const name of ["@proviso/core", "@graphql-codegen/typescript", "graphql"]) {
    symlinkSync(installed(name), path(`node_modules/${name}`));
  }
  symlinkSync(PACKAGE, path("node_modules/@proviso/graphql"));
  write("package.json", JSON.stringify({ type: "module" }));
  write("tsconfig.json", JSON.stringify({ compilerOptions, include: ["src"] }));
  cpSync(new URL("codegen-rules.ts", import.meta.url), path("src/rules.ts"));
  return {
    path,
    write,
    read: (file) => readFileSync(path(file), "utf8"),
    /** Runs GraphQL Code Generator's own command. */
    generate(config) {
      write("codegen.json", JSON.stringify(config));
      return run(process.execPath, join(installed("@graphql-codegen/cli"), "cjs/bin.js"), "--config", "codegen.json");
    },
    /** What the compiler objects to. */
    compile: () => run(join(PACKAGE, "node_modules/.bin/tsc")).output,
    /** A compiled module. */
    load: (name) => createRequire(path("package.json"))(`./dist/${name}.js`),
  };
}
