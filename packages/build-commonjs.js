// Run in a package's folder, after tsc. Writes dist/commonjs, with an entry for each of the package's `exports` that has
// a `require` condition. It is for loaders such as Jest's, which cannot require an ES module. Node and bundlers can, and
// the conditions `module-sync` and `module` send them to the ES build, so that `import` and `require` share one copy.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, posix, relative } from "node:path";
import { build } from "rolldown";
import { entries, failOnWarning, manifest, readSourceMaps, sourceMaps } from "./build-entries.js";

const OUT = "dist/commonjs";

/** Dependencies that have no CommonJS build. They are copied in, with all that they import. */
const ESM_ONLY = /^file-type(?:\/|$)/;

/** @param {string} file @returns the folder of the installed package that holds the file, if it is not one of ours */
function dependencyHolding(file) {
  if (file.startsWith(process.cwd()) && !file.includes("node_modules", process.cwd().length)) return undefined;
  return /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0];
}

/** @param {string} id @param {string} importer @returns whether the import is left for `require` to resolve */
function staysOutside(id, importer) {
  // `debug` tries to load supports-color without depending on it, so copying it in would depend on what is installed.
  if (dependencyHolding(importer)) return isBuiltin(id) || id === "supports-color";
  return !id.startsWith(".") && !ESM_ONLY.test(id);
}

/** @param {string[]} folders of the packages that were copied in, whose licences have to go with them */
function writeLicences(folders) {
  const notices = folders.map((folder) => {
    const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} would be copied into ${OUT}, but has no licence file`);
    return `${name} ${version}\n\n${readFileSync(`${folder}/${licence}`, "utf8").trim()}\n`;
  });
  if (notices.length > 0) writeFileSync(`${OUT}/THIRD-PARTY-LICENSES.txt`, notices.sort().join("\n---\n\n"));
}

/**
 * Core keeps one set of declarations, so that a schema made in CommonJS fits wherever one made in ESM does. An adapter
 * gets a copy, which TypeScript reads as CommonJS: tRPC, for one, has two sets of types that do not fit each other.
 *
 * @returns the folder that holds the declarations for CommonJS
 */
function provideDeclarations() {
  if (!("@proviso/core" in (manifest.peerDependencies ?? {}))) return "dist";
  for (const file of readdirSync("dist", { recursive: true, encoding: "utf8" })) {
    const [from, to] = [join("dist", file), join(OUT, "declarations", file)];
    if (!file.endsWith(".d.ts") || from.startsWith(join(OUT))) continue;
    mkdirSync(dirname(to), { recursive: true });
    // The copy uses the original's map, whose paths hold only where it is.
    const map = relative(dirname(to), `${from}.map`).replaceAll("\\", "/");
    writeFileSync(to, readFileSync(from, "utf8").replace(/(?<=^\/\/# sourceMappingURL=).*/m, map));
  }
  return `${OUT}/declarations`;
}

rmSync(OUT, { recursive: true, force: true });

// One build for all the entries, so that what they share stands once, in a chunk.
const { output } = await build({
  input: entries,
  platform: "node",
  external: (id, importer, isResolved) => !isResolved && importer !== undefined && staysOutside(id, importer),
  plugins: [readSourceMaps],
  onLog: failOnWarning,
  output: {
    ...sourceMaps,
    dir: OUT,
    format: "cjs",
    exports: "named",
    esModule: true,
    keepNames: true,
    chunkFileNames: "chunks/[name].js",
  },
});
const chunks = output.filter((file) => file.type === "chunk");
writeFileSync(`${OUT}/package.json`, '{ "type": "commonjs" }\n');
writeLicences([...new Set(chunks.flatMap(({ moduleIds }) => moduleIds.flatMap((id) => dependencyHolding(id) ?? [])))]);

const declarations = provideDeclarations();
for (const { name, exports } of chunks.filter(({ isEntry }) => isEntry)) {
  const target = posix.join(declarations, posix.relative("dist", entries[name] ?? ""));
  const from = posix.relative(posix.dirname(`${OUT}/${name}`), target).replace(/^(?!\.)/, "./");
  const lines = ["*", ...(exports.includes("default") ? ["{ default }"] : [])].map(
    (all) => `export ${all} from "${from}";\n`,
  );
  writeFileSync(`${OUT}/${name}.d.ts`, lines.join(""));
}
