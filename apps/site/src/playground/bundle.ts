import { join } from "node:path";
import { build, type Plugin as EsbuildPlugin } from "esbuild";
import type { Plugin } from "vitepress";
import { repository, siteFolder } from "../pages/repository.js";
import { entriesIn } from "../reference/entries.js";

const languages = () => entriesIn(repository).find(({ specifier }) => specifier.endsWith("/locales/*"))?.matches ?? [];

/** What a worker imports that is no file: every language's bundle, and the Node functions that only files need. */
const generatedModules: EsbuildPlugin = {
  name: "generated-modules",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^(virtual:bundles|node:.*)$/ }, ({ path }) => ({ path, namespace: "generated" }));
    onLoad({ filter: /^virtual:/, namespace: "generated" }, () => ({
      contents: `export default [${languages().map((tag) => `require("@proviso/core/locales/${tag}").default`)}];`,
      resolveDir: siteFolder,
    }));
    onLoad({ filter: /^node:/, namespace: "generated" }, () => ({
      contents: `const none = () => { throw new Error("The playground has no files"); };
        export { none as openAsBlob, none as rm, none as resolve };`,
    }));
  },
};

async function workerScript(name: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [join(siteFolder, "src/playground", name, "worker.ts")],
    bundle: true,
    write: false,
    minify: true,
    // Errors are shown by their class's name.
    keepNames: name === "runner",
    target: "es2022",
    charset: "utf8",
    define: { "process.env.NODE_ENV": '"production"' },
    // The codegen plugin loads it only for `importFrom`.
    external: ["jiti"],
    plugins: [generatedModules],
  });
  return outputFiles.map(({ text }) => text).join("");
}

/**
 * Gives the page `virtual:playground`: the languages, and the address of each worker's script. A worker has no network,
 * so its script is one file, which the page fetches for it.
 */
export function playgroundWorkers(): Plugin {
  const ID = "virtual:playground";
  const NAMES = ["compiler", "runner"];
  let base = "/";
  let serving = false;
  return {
    name: "playground-workers",
    configResolved(config) {
      base = config.base;
      serving = config.command === "serve";
    },
    configureServer({ middlewares }) {
      for (const name of NAMES) {
        middlewares.use(`${base}@playground/${name}`, (_req, res, next) => {
          workerScript(name).then((script) => res.end(script), next);
        });
      }
    },
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    async load(id, options) {
      if (id !== `\0${ID}`) return;
      const addressOf = async (name: string) => {
        if (serving || options?.ssr) return JSON.stringify(`${base}@playground/${name}`);
        const source = await workerScript(name);
        return `import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: "asset", name: `${name}.js`, source })}`;
      };
      const addresses = await Promise.all(
        NAMES.map(async (name) => `export const ${name} = ${await addressOf(name)};`),
      );
      return `export const languages = ${JSON.stringify(["en", ...languages()])}; ${addresses.join(" ")}`;
    },
  };
}
