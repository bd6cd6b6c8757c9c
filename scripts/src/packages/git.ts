import assert from "node:assert";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { manifestOf, pnpm, root, run } from "../workspace.js";
import { useInNode } from "./node.js";
import { emptyProject, specsOf, typings } from "./project.js";
import { currentVersions } from "./versions.js";

/** Runs the README's own recipe against the checkout's last commit. */
export function installFromGit(scratch: string): string {
  const recipe = /```sh\n([^`]*--allow-build[^`]*)```/.exec(readFileSync(join(root, "README.md"), "utf8"))?.[1];
  assert(recipe, "The README has no recipe for installing from git");
  const project = emptyProject(join(scratch, "git"));
  const env = {
    REPO: `git+${pathToFileURL(root).href.replace(/\/$/, "")}`,
    COMMIT: run(root, ["git", "rev-parse", "HEAD"]).trim(),
    npm_config_store_dir: join(scratch, "empty-store"),
  };
  run(project, ["bash", "-euc", recipe], env);
  run(project, [...pnpm, "add", ...specsOf({ ...typings, ...currentVersions([manifestOf("packages/express")]) })], env);
  useInNode(project, { names: ["core", "core-files", "express"] });
  return "the README's recipe installs core and the Express adapter with an empty store, and they run";
}
