// Run in a package's folder, after tsc. Writes dist/commonjs, with an entry for each of the package's `exports` that has
// a `require` condition. It is for loaders such as Jest's, which cannot require an ES module. Node and bundlers can, and
// the conditions `module-sync` and `module` send them to the ES build, so that `import` and `require` share one copy.
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { build } from "rolldown";

const OUT = "dist/commonjs";

/** Dependencies that have no CommonJS build. They are copied in, with all that they import. */
const ESM_ONLY = /^file-type(?:\/|$)/;

/** @type {{ exports: Record<string, { default?: string, require?: { default: string } }>, peerDependencies?: object }} */
const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** The ES module behind each entry, by the entry's name: `"locales/de": "./dist/locales/de.js"`. */
function entriesOf() {
  /** @type {Record<string, string>} */
  const entries = {};
  for (const { default: module, require } of Object.values(manifest.exports)) {
    if (!module || !require) continue;
    const name = posix.relative(OUT, require.default).replace(/\.js$/, "");
    const stems = module.includes("*")
      ? readdirSync(posix.dirname(module)).flatMap((file) => /^(.*)\.js$/.exec(file)?.[1] ?? [])
      : [""];
    for (const stem of stems) entries[name.replace("*", stem)] = module.replace("*", stem);
  }
  return entries;
}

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
  const filter = (/** @type {string} */ path) => path.endsWith(".d.ts") || statSync(path).isDirectory();
  for (const name of readdirSync("dist").filter((name) => `dist/${name}` !== OUT))
    cpSync(`dist/${name}`, `${OUT}/declarations/${name}`, { recursive: true, filter });
  return `${OUT}/declarations`;
}

rmSync(OUT, { recursive: true, force: true });

// One build for all the entries, so that what they share stands once, in a chunk.
const entries = entriesOf();
const { output } = await build({
  input: entries,
  platform: "node",
  external: (id, importer, isResolved) => !isResolved && importer !== undefined && staysOutside(id, importer),
  onLog(level, log, report) {
    report(level === "warn" ? "error" : level, log);
  },
  output: {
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
