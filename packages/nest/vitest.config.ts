import { join } from "node:path";
import { defineConfig, type Plugin } from "vitest/config";
import { project } from "../../testing/src/project.ts";

const NEST_11 = join(import.meta.dirname, "../../testing/nest11/package.json");

/** Takes Nest's packages from the folder that has version 11 installed. */
const nest11: Plugin = {
  name: "nest-11",
  enforce: "pre",
  resolveId(id) {
    return id.startsWith("@nestjs/") ? this.resolve(id, NEST_11) : undefined;
  },
};

/**
 * `import "./index.js?copy"` loads a module, and those that it imports by path, a second time. In `?copy=users+orders`, those
 * files of the shop come from `after/`, not from `before/`.
 */
const secondCopy: Plugin = {
  name: "second-copy",
  enforce: "pre",
  resolveId(id, importer) {
    const [query, moved = ""] = /\?copy(?:=(.*))?$/.exec(importer ?? "") ?? [];
    if (!query || !id.startsWith(".") || id.includes("?")) return undefined;
    const path = id.replace(/before\/(\w+)/, (whole, name) => (moved.includes(name) ? `after/${name}` : whole));
    return this.resolve(path + query, importer);
  },
};

const projectFor = (version: number, plugins: Plugin[]) =>
  project(import.meta.dirname, {
    plugins: [...plugins, secondCopy],
    oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
    test: { name: `nest${version}`, env: { NEST_VERSION: `${version}` } },
  });

export const projects = [projectFor(11, [nest11]), projectFor(12, [])];

export default defineConfig({ test: { projects } });
