import { defineConfig } from "vitest/config";
import { projects as core } from "./packages/core/vitest.config.ts";
import { projects as nest } from "./packages/nest/vitest.config.ts";

const workspace = defineConfig({
  test: {
    projects: [...core, ...nest, "packages/{express,graphql,trpc}", "{apps/*,scripts}/vitest.config.ts"],
    globalSetup: "testing/src/build-on-demand.ts",
    // The default leaves one core idle, which on a small machine is half of them.
    maxWorkers: "100%",
    coverage: {
      include: ["packages/*/src/**/*.{ts,cts}"],
      exclude: ["**/testing/**", "**/*.test.ts", "**/*.test-d.ts"],
      reporter: ["text-summary", "html"],
      // What each package reaches, rounded down. Only a run of all the tests meets these.
      thresholds: {
        "packages/core/src/**": { branches: 96 },
        "packages/express/src/**": { branches: 95 },
        "packages/graphql/src/**": { branches: 95 },
        "packages/nest/src/**": { branches: 95 },
        "packages/trpc/src/**": { branches: 97 },
      },
    },
  },
});

// Vitest also finds this file from a folder below that has no configuration, where these paths would lead nowhere.
export default process.cwd() === import.meta.dirname ? workspace : {};
