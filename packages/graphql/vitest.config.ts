import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { inEachDecoratorDialect } from "../../testing/src/decorators.ts";
import { project } from "../../testing/src/project.ts";

const installed = (path: string) => fileURLToPath(new URL(`node_modules/${path}`, import.meta.url));

// GraphQL must be loaded once. Left alone, Vitest gives our code its ES build and the servers its CommonJS build.
export default defineConfig(({ mode }) => {
  const is17 = mode === "graphql17";
  return project(import.meta.dirname, {
    plugins: [inEachDecoratorDialect()],
    resolve: {
      alias: [{ find: /^graphql$/, replacement: installed(is17 ? "graphql17/index.mjs" : "graphql/index.js") }],
    },
    test: {
      setupFiles: is17 ? ["src/testing/require-graphql17.ts"] : [],
      env: { GRAPHQL_MAJOR: is17 ? "17" : "16" },
      // These are installed beside GraphQL 16, and see the alias only if Vitest loads them itself.
      server: { deps: { inline: is17 ? [/graphql-(tools|yoga|scalars)/, /envelop/] : [] } },
    },
  })({ mode });
});
