import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript5";

export const root = join(import.meta.dirname, "../..");

/** The folders in `packages`. */
export const packages = readdirSync(join(root, "packages")).filter((name) =>
  existsSync(join(root, "packages", name, "package.json")),
);

/** Versions or ranges, by package name. */
export type Versions = Readonly<Record<string, string>>;

export interface Manifest {
  readonly name: string;
  readonly engines: { readonly node: string };
  readonly dependencies?: Versions;
  readonly peerDependencies?: Versions;
  readonly devDependencies?: Versions;
}

export const manifestOf = (folder: string) => JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));

export const pnpm = ["npx", "--yes", manifestOf(".").packageManager as string] as const;

/** Runs a command, and throws if it fails. Its output is shown only then. */
export function run(
  cwd: string,
  [command, ...args]: readonly [string, ...string[]],
  env: NodeJS.ProcessEnv = {},
): string {
  try {
    return execFileSync(command, args, {
      cwd,
      encoding: "utf8",
      stdio: "pipe",
      env: { ...process.env, ...env },
      timeout: 900_000,
    });
  } catch (error) {
    const { stdout = "", stderr = "" } = error as { stdout?: string; stderr?: string };
    throw new Error(`${command} ${args.join(" ")} failed in ${cwd}\n${stdout}${stderr}`);
  }
}

/** What a strict project of a user's would set. The checks use TypeScript 5.9, the oldest that Proviso supports. */
export const compilerOptions: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2023.d.ts"],
  types: ["node"],
  typeRoots: [join(root, "scripts/node_modules/@types")],
  skipLibCheck: true,
};
