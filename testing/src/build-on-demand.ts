import { execFileSync } from "node:child_process";
import { join, relative } from "node:path";
import type { TestProject } from "vitest/node";

const ROOT = join(import.meta.dirname, "../..");

/** Before a run with `*.built.test.ts` or `*.browser.test.ts` files, builds their packages and what those depend on. */
export function setup(project: TestProject) {
  if (!project.isRootProject()) return;
  const folders = project.vitest.state
    .getPaths()
    .filter((path) => /\.(?:built|browser)\.test\.ts$/.test(path))
    .map((path) => relative(ROOT, path).replaceAll("\\", "/").split("/src/")[0]);
  if (folders.length === 0) return;
  const filters = [...new Set(folders)].map((folder) => `--filter=./${folder}`);
  execFileSync("npm", ["run", "-s", "pnpm", "--", "turbo", "run", "build", "--output-logs=errors-only", ...filters], {
    cwd: ROOT,
    stdio: ["ignore", "inherit", "inherit"],
  });
}
