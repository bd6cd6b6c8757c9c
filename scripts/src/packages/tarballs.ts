import { join } from "node:path";
import { manifestOf, pnpm, root, run } from "../workspace.js";

/** Packs a package as it would be published, and returns the tarball's path. */
export function pack(folder: string, destination: string): string {
  run(join(root, "packages", folder), [...pnpm, "pack", "--pack-destination", destination]);
  return join(destination, `proviso-${folder}-${manifestOf(`packages/${folder}`).version}.tgz`);
}

export function lint(tarballs: readonly string[]): string {
  for (const tarball of tarballs) {
    run(root, ["npx", "publint", "--strict", tarball]);
    run(root, ["npx", "attw", "--profile", "strict", tarball, "--exclude-entrypoints", "constraint.graphql"]);
  }
  return "publint passes, and types resolve under node10, node16 and bundler";
}
