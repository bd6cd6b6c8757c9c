import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

const PACKAGES = fileURLToPath(new URL("../../packages", import.meta.url));

/** Installs the built core and one adapter a second time, until the file's tests end. Gives the `require` that finds them. */
export function installedAgain(adapter) {
  // In there, the copy finds the adapter's framework.
  const folder = mkdtempSync(join(PACKAGES, adapter, "node_modules/.second-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  for (const name of ["core", adapter]) {
    for (const part of ["package.json", "dist"]) {
      cpSync(join(PACKAGES, name, part), join(folder, "node_modules/@proviso", name, part), {
        recursive: true,
        filter: (path) => !/\.(?:d\.ts|map)$/.test(path),
      });
    }
  }
  cpSync(join(PACKAGES, "../testing/package.json"), join(folder, "package.json"));
  return createRequire(join(folder, "program.cjs"));
}
