import { defineConfig } from "vitest/config";

export default defineConfig({
  // Otherwise Vitest loads graphql twice, once as ESM and once as CommonJS.
  resolve: { alias: [{ find: /^graphql$/, replacement: "graphql/index.js" }] },
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      { extends: true, test: { name: "server", include: ["src/**/*.test.ts"], exclude: ["src/**/*.browser.test.ts"] } },
      { extends: true, test: { name: "browser", include: ["src/**/*.browser.test.ts"] } },
    ],
  },
});
