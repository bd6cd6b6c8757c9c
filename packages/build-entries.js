// What the two builds beside this file share. They run in a package's folder, after tsc.
import { readdirSync, readFileSync } from "node:fs";
import { posix, resolve } from "node:path";

/** @type {{ exports: Record<string, { types?: string, require?: { default: string } }>, peerDependencies?: object }} */
export const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/**
 * What tsc wrote for each of the `exports` that has a `require` condition: `"locales/de": "./dist/locales/de.js"`.
 *
 * @type {Record<string, string>}
 */
export const entries = {};
for (const { types, require } of Object.values(manifest.exports)) {
  if (!types || !require) continue;
  const module = types.replace(/\.d\.ts$/, ".js");
  const name = posix.relative("dist/commonjs", require.default).replace(/\.js$/, "");
  const stems = module.includes("*")
    ? readdirSync(posix.dirname(module)).flatMap((file) => /^(.*)\.js$/.exec(file)?.[1] ?? [])
    : [""];
  for (const stem of stems) entries[name.replace("*", stem)] = module.replace("*", stem);
}

/** @type {NonNullable<import("rolldown").InputOptions["onLog"]>} */
export const failOnWarning = (level, log, report) => report(level === "warn" ? "error" : level, log);

/**
 * Hands Rolldown the maps that tsc wrote, so that its own lead to `src`. A copied dependency is left unmapped.
 *
 * @type {import("rolldown").Plugin}
 */
export const readSourceMaps = {
  name: "read-source-maps",
  load(id) {
    if (!id.startsWith(resolve("dist"))) return null;
    return { code: readFileSync(id, "utf8"), map: readFileSync(`${id}.map`, "utf8") };
  },
  transform: (code, id) => (id.startsWith(resolve("dist")) ? null : { code, map: { mappings: "" } }),
};

/** The packages hold `src`, so the maps need not repeat it. */
export const sourceMaps = { sourcemap: true, sourcemapExcludeSources: true };
