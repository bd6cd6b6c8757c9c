import { project } from "../../testing/src/project.ts";

// Otherwise Vitest loads graphql twice, once as ESM and once as CommonJS.
export default project(import.meta.dirname, {
  resolve: { alias: [{ find: /^graphql$/, replacement: "graphql/index.js" }] },
});
