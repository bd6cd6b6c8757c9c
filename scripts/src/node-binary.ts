import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { root, run } from "./workspace.js";

/** For the peers' later majors, some of which have left Node 20 behind. */
export const LATER_NODE = "24";

const hasMicromamba = () => spawnSync("micromamba", ["--version"]).status === 0;

function fromCondaForge(version: string): string {
  const prefix = join(root, "node_modules/.cache", `node-${version}`);
  const onlyCondaForge = ["--override-channels", "--channel", "conda-forge"];
  run(root, ["micromamba", "create", "--yes", "--prefix", prefix, ...onlyCondaForge, `nodejs=${version}`]);
  return join(prefix, "bin/node");
}

/** npm's `node` package is a third party's copy, so it serves only those who have no micromamba. */
function fromNpm(version: string): string {
  return run(root, [
    "npx",
    "--yes",
    "--package",
    `node@${version}`,
    "--",
    "node",
    "--print",
    "process.execPath",
  ]).trim();
}

/** Installs the newest Node of a major or minor version, such as "24" or "20.19", and gives its path. */
export function nodeBinary(version: string): string {
  return hasMicromamba() ? fromCondaForge(version) : fromNpm(version);
}
