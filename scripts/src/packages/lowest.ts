import assert from "node:assert";
import { existsSync } from "node:fs";
import { join } from "node:path";
import semver from "semver";
import { LATER_NODE, nodeBinary } from "../node-binary.js";
import type { Manifest } from "../workspace.js";
import { useInNode } from "./node.js";
import { install, specsOf } from "./project.js";
import { floorsOf, lowestVersions } from "./versions.js";

/** Runs the consumers on the lowest minor version of Node, and the lowest peers and dependencies, that the manifests admit. */
export function useWithLowestVersions(scratch: string, tarballs: string[], manifests: readonly Manifest[]): string {
  const [lowestNode, ...others] = new Set(manifests.flatMap(({ engines }) => floorsOf(engines.node)));
  assert(lowestNode && others.length === 0, "The packages have to state one lowest version of Node");
  // conda-forge does not build every patch of Node, and features come with minor versions.
  const lowestMinor = `${semver.major(lowestNode)}.${semver.minor(lowestNode)}`;

  const tried = lowestVersions(manifests).map((versions, index) => {
    const project = install(join(scratch, `lowest-${index}`), tarballs, versions);
    for (const { name } of manifests) {
      const isNested = (other: string) => existsSync(join(project, "node_modules", name, "node_modules", other));
      assert.deepStrictEqual(Object.keys(versions).filter(isNested), [], `${name} got versions other than the lowest`);
    }
    const node = index === 0 ? lowestMinor : LATER_NODE;
    useInNode(project, { node: nodeBinary(node) });
    return specsOf({ node, ...versions }).join(" ");
  });
  return ["the programs compile and run with", ...tried].join("\n  ");
}
