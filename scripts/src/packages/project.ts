import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run, type Versions } from "../workspace.js";

/** What every project needs to compile the consumers. The compiler is the checkout's TypeScript 5.9. */
export const typings: Versions = { "@types/node": "20" };

export const nestCompilerOptions = { experimentalDecorators: true, emitDecoratorMetadata: true };

export const specsOf = (versions: Versions) => Object.entries(versions).map(([name, range]) => `${name}@${range}`);

export function writeJson(file: string, content: unknown): void {
  writeFileSync(file, JSON.stringify(content));
}

/** Makes a CommonJS project with nothing in it. */
export function emptyProject(project: string): string {
  mkdirSync(project);
  writeJson(join(project, "package.json"), { private: true });
  return project;
}

/** Makes a project, and installs the tarballs and other packages in it with npm. */
export function install(project: string, tarballs: readonly string[], versions: Versions): string {
  const specs = specsOf({ ...typings, ...versions });
  run(emptyProject(project), ["npm", "install", "--no-audit", "--ignore-scripts", ...tarballs, ...specs]);
  return project;
}

/** Compiles a folder strictly, the packages' declarations included. */
export function compile(folder: string, compilerOptions: object): void {
  const strict = { strict: true, target: "esnext", types: ["node"], skipDefaultLibCheck: true };
  writeJson(join(folder, "tsconfig.json"), { compilerOptions: { ...strict, ...compilerOptions } });
  run(folder, [process.execPath, join(root, "scripts/node_modules/typescript5/bin/tsc")]);
}
