import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { mergeConfig, type Plugin, type ViteUserConfig } from "vitest/config";

const PACKAGES = join(import.meta.dirname, "../../packages");

/** Leads `@proviso/core/locales/de` to the file from which its declarations are built. */
const fromSource: Plugin = {
  name: "proviso-from-source",
  enforce: "pre",
  resolveId(id) {
    const [, name, path = ""] = /^@proviso\/(?!testing)([\w-]+)(\/.*)?$/.exec(id) ?? [];
    if (!name) return undefined;
    const { exports } = JSON.parse(readFileSync(join(PACKAGES, name, "package.json"), "utf8"));
    const types = exports[`.${path}`]?.types ?? exports[`.${path.replace(/[^/]+$/, "*")}`]?.types;
    const source = types?.replace("*", basename(path)).replace(/^\.\/dist\/(.*)\.d\.ts$/, "src/$1.ts");
    return source && join(PACKAGES, name, source);
  },
};

/**
 * The Vitest project of a workspace folder. Its tests run on the packages' source, with generated code, and its files
 * share their modules. `--mode browser` runs the `*.browser.test.ts` files in place of the others.
 */
export const project =
  (folder: string, own: ViteUserConfig = {}) =>
  ({ mode }: { mode: string }): ViteUserConfig =>
    mergeConfig(
      {
        root: folder,
        plugins: [fromSource],
        // Vite leaves .cts files uncompiled.
        oxc: { include: /\.(?:c?ts|tsx)$/ },
        test: {
          name: basename(folder),
          include: [mode === "browser" ? "src/**/*.browser.test.ts" : "src/**/*.test.{ts,tsx}"],
          exclude: mode === "browser" ? [] : ["src/**/*.browser.test.ts"],
          globalSetup: [join(import.meta.dirname, "build-on-demand.ts")],
          setupFiles: [join(PACKAGES, "core/src/testing/generate-at-once.ts")],
          isolate: false,
          unstubGlobals: true,
          testTimeout: 60_000,
          hookTimeout: 60_000,
        },
      } satisfies ViteUserConfig,
      own,
    );
