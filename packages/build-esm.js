// Run in core's folder, after tsc. Writes dist/esm, where all that the main entry needs is one file: Node takes several
// times as long to load it as the modules that it is written in. The other entries import that file, so there is one engine.
import { readFileSync, rmSync } from "node:fs";
import { basename, isAbsolute, resolve } from "node:path";
import { build, RolldownMagicString } from "rolldown";
import { entries, failOnWarning, readSourceMaps, sourceMaps } from "./build-entries.js";

const OUT = "dist/esm";

/** Each of these entries becomes one file, with all that it imports and no earlier one has taken. */
const JOINED = ["index", "adapter"];

/** Kinds of expression that need no mark. Inside one, a function or a class would also lose its name. */
const INERT = ["Literal", "Identifier", "FunctionExpression", "ArrowFunctionExpression", "ClassExpression"];

/**
 * `"sideEffects": false` lets a bundler drop only whole files. This says the same of each top-level variable, so that
 * the built-ins that a program does not use still stay out of its bundle.
 *
 * @type {import("rolldown").Plugin}
 */
const markVariablesPure = {
  name: "mark-variables-pure",
  renderChunk(code) {
    const marked = new RolldownMagicString(code);
    const values = this.parse(code)
      .body.flatMap((statement) => (statement.type === "VariableDeclaration" ? statement.declarations : []))
      .flatMap(({ init }) => (init && !INERT.includes(init.type) ? init : []));
    for (const { start, end } of values) marked.appendLeft(start, "/* @__PURE__ */ (() => (").prependRight(end, "))()");
    return { code: marked.toString(), map: marked.generateMap({ hires: "boundary" }).toString() };
  },
};

/**
 * A bundler keeps an import of a package as long as it keeps the file that has it. So such a module stays a file of its
 * own, without even the modules that it imports.
 *
 * @type {import("rolldown").Plugin}
 */
const keepPackagesApart = {
  name: "keep-packages-apart",
  moduleParsed({ id, importedIds }) {
    if (importedIds.every(isAbsolute)) return;
    for (const one of [id, ...importedIds.filter(isAbsolute)])
      this.emitFile({ type: "chunk", id: one, preserveSignature: false });
  },
  // Asking for a file also makes an entry for it, which nothing needs.
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
    const needed = new Set([
      ...Object.keys(entries).map((name) => `${name}.js`),
      ...chunks.flatMap(({ imports }) => imports),
    ]);
    for (const { fileName, isEntry } of chunks) {
      if (!isEntry || needed.has(fileName)) continue;
      delete bundle[fileName];
      delete bundle[`${fileName}.map`];
    }
  },
};

/**
 * A .cjs file is there to `require` an optional package, which it could not do as part of an ES module.
 *
 * @type {import("rolldown").Plugin}
 */
const copyCommonJs = {
  name: "copy-commonjs",
  resolveId(source, importer) {
    if (!importer || !source.endsWith(".cjs")) return null;
    const fileName = basename(source);
    const code = readFileSync(resolve(importer, "..", source), "utf8").replace(/^\/\/# sourceMappingURL=.*/m, "");
    this.emitFile({ type: "asset", fileName, source: code });
    return { id: `./${fileName}`, external: true };
  },
};

const joined = JOINED.map((name) => ({
  name,
  test: (/** @type {string} */ id) => id === resolve(entries[name] ?? ""),
}));

rmSync(OUT, { recursive: true, force: true });
await build({
  input: entries,
  makeAbsoluteExternalsRelative: false,
  platform: "neutral",
  external: (id, importer, isResolved) => !isResolved && importer !== undefined && !id.startsWith("."),
  plugins: [readSourceMaps, markVariablesPure, keepPackagesApart, copyCommonJs],
  onLog: failOnWarning,
  output: {
    ...sourceMaps,
    dir: OUT,
    minify: false,
    minifyInternalExports: false,
    comments: { jsdoc: false },
    chunkFileNames: "chunk-[name].js",
    codeSplitting: { groups: joined },
  },
});
