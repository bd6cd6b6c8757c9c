import { join } from "node:path";
import { defineConfig, type Plugin } from "vitest/config";

const NEST_11 = join(import.meta.dirname, "../../testing/nest11/package.json");

/** Takes Nest's packages from the folder that has version 11 installed. */
const nest11: Plugin = {
  name: "nest-11",
  enforce: "pre",
  resolveId(id) {
    return id.startsWith("@nestjs/") ? this.resolve(id, NEST_11) : undefined;
  },
};

const projectFor = (version: number, plugins: Plugin[]) => ({
  plugins,
  oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
  // Loading Nest takes longer than most files' tests, so they share it.
  test: {
    name: `nest${version}`,
    include: ["src/**/*.test.ts"],
    env: { NEST_VERSION: `${version}` },
    isolate: false,
    testTimeout: 30_000,
    hookTimeout: 60_000,
  },
});

export default defineConfig({ test: { projects: [projectFor(11, [nest11]), projectFor(12, [])] } });
