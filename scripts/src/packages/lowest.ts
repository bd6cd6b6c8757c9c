import assert from "node:assert";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Manifest, run } from "../workspace.js";
import { useInNode } from "./node.js";
import { install, specsOf } from "./project.js";
import { floorsOf, lowestVersions } from "./versions.js";

/** For the peers' later majors, some of which have left Node 20 behind. */
export const LATER_NODE = "24";

export function nodeBinary(version: string, cwd: string): string {
  return run(cwd, ["npx", "--yes", "--package", `node@${version}`, "--", "node", "--print", "process.execPath"]).trim();
}

/** Runs the consumers on the lowest Node, peers and dependencies that the manifests admit. */
export function useWithLowestVersions(scratch: string, tarballs: string[], manifests: readonly Manifest[]): string {
  const [lowestNode, ...others] = new Set(manifests.flatMap(({ engines }) => floorsOf(engines.node)));
  assert(lowestNode && others.length === 0, "The packages have to state one lowest version of Node");

  const tried = lowestVersions(manifests).map((versions, index) => {
    const project = install(join(scratch, `lowest-${index}`), tarballs, versions);
    for (const { name } of manifests) {
      const isNested = (other: string) => existsSync(join(project, "node_modules", name, "node_modules", other));
      assert.deepStrictEqual(Object.keys(versions).filter(isNested), [], `${name} got versions other than the lowest`);
    }
    const node = index === 0 ? lowestNode : LATER_NODE;
    useInNode(project, { node: nodeBinary(node, project) });
    return specsOf({ node, ...versions }).join(" ");
  });
  return ["the programs compile and run with", ...tried].join("\n  ");
}
