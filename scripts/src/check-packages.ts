// Packs the packages, and uses them in empty projects outside the checkout, as a user would.
// Arguments choose among the steps: `node scripts/dist/check-packages.js jest lowest`.
import assert from "node:assert";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { requireConsumerForEachEntry } from "./packages/consumers.js";
import { installFromGit } from "./packages/git.js";
import { jestTools, useInJest } from "./packages/jest.js";
import { useWithLowestVersions } from "./packages/lowest.js";
import { useInNestProjects } from "./packages/nest.js";
import { useInNode } from "./packages/node.js";
import { requireOneCopy } from "./packages/one-copy.js";
import { install } from "./packages/project.js";
import { useInBunAndDeno } from "./packages/runtimes.js";
import { followSourceMaps } from "./packages/source-maps.js";
import { lint, pack } from "./packages/tarballs.js";
import { useTwoCopies } from "./packages/two-copies.js";
import { currentVersions } from "./packages/versions.js";
import { manifestOf, packages } from "./workspace.js";

const scratch = mkdtempSync(join(tmpdir(), "proviso-"));
const manifests = packages.map((folder) => manifestOf(`packages/${folder}`));

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

const tarballs = once(() => packages.map((folder) => pack(folder, scratch)));
/** One project serves every step that needs no versions of its own. */
const current = once(() =>
  install(join(scratch, "current"), tarballs(), { ...currentVersions(manifests), ...jestTools }),
);

/** Each step throws, or says what it has shown. */
const steps: Record<string, () => string> = {
  lint: () => lint(tarballs()),
  node: () => useInNode(current()),
  "source-maps": () => followSourceMaps(current()),
  "one-copy": () => requireOneCopy(current()),
  "two-copies": () => useTwoCopies(scratch, tarballs(), manifests),
  jest: () => useInJest(current()),
  nest: () =>
    useInNestProjects(
      scratch,
      tarballs().filter((file) => /proviso-(?:core|nest)-[^/]*$/.test(file)),
    ),
  runtimes: () => useInBunAndDeno(current()),
  lowest: () => useWithLowestVersions(scratch, tarballs(), manifests),
  git: () => installFromGit(scratch),
};

try {
  requireConsumerForEachEntry();
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(steps)) {
    const step = steps[name];
    assert(step, `There is no step ${name}: choose among ${Object.keys(steps).join(", ")}`);
    const start = performance.now();
    const shown = step();
    console.log(`${name} (${Math.round((performance.now() - start) / 1000)} s): ${shown}`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
