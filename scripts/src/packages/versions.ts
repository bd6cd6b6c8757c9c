import assert from "node:assert";
import semver from "semver";
import type { Manifest, Versions } from "../workspace.js";

/** What the consumers need beside a peer, in the peer's own version. */
const companions: Versions = { "@trpc/client": "@trpc/server", "@nestjs/platform-express": "@nestjs/core" };

const isForeign = ([name]: readonly [string, string]) => !name.startsWith("@proviso/");

function withCompanions(versions: Versions): Versions {
  const added = Object.entries(companions).flatMap(([name, peer]) => (versions[peer] ? [[name, versions[peer]]] : []));
  return { ...versions, ...Object.fromEntries(added) };
}

/** Every peer, in the range that the package's own tests use. Dependencies are left to the installer. */
export function currentVersions(manifests: readonly Manifest[]): Versions {
  const peers = manifests.flatMap(({ peerDependencies = {}, devDependencies = {} }) =>
    Object.entries(peerDependencies)
      .filter(isForeign)
      .map(([name, range]) => [name, devDependencies[name] ?? range]),
  );
  return withCompanions(Object.fromEntries(peers));
}

/** The lowest version of each alternative in a range: `^4.18.0 || ^5.0.0` gives 4.18.0 and 5.0.0. */
export function floorsOf(range: string): string[] {
  return range.split("||").map((alternative) => {
    const floor = semver.minVersion(alternative)?.version;
    assert(floor, `No version satisfies ${alternative}`);
    return floor;
  });
}

/**
 * Sets of exact versions that between them hold every floor of every peer and dependency. The first set has each range's
 * first alternative, the second its second or else its last, and so on.
 */
export function lowestVersions(manifests: readonly Manifest[]): Versions[] {
  const ranges = new Map<string, string>();
  for (const { name: owner, dependencies, peerDependencies } of manifests) {
    for (const [name, range] of Object.entries({ ...dependencies, ...peerDependencies }).filter(isForeign)) {
      const other = ranges.get(name) ?? range;
      assert(other === range, `${owner} asks for ${name} ${range}, and another package for ${other}: state one range`);
      ranges.set(name, range);
    }
  }
  const floors = [...ranges].map(([name, range]) => [name, floorsOf(range)] as const);
  return Array.from({ length: Math.max(...floors.map(([, all]) => all.length)) }, (_, index) =>
    withCompanions(Object.fromEntries(floors.map(([name, all]) => [name, all[Math.min(index, all.length - 1)] ?? ""]))),
  );
}
