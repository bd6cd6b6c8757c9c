import { project } from "../../testing/src/project.ts";

export default project(import.meta.dirname, {
  // One copy of tRPC, for the reason in tsconfig.json.
  resolve: { dedupe: ["@trpc/server"] },
  // A browser test's hook builds a Next.js app.
  test: { globalSetup: ["src/testing/recipes.ts"], hookTimeout: 600_000 },
});
