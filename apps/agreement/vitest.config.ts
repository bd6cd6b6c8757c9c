import { createRequire } from "node:module";
import { project } from "../../testing/src/project.ts";

// GraphQL must be loaded once. Left alone, Vitest gives the adapter its ES build and Yoga its CommonJS build.
export default project(import.meta.dirname, {
  resolve: { alias: [{ find: /^graphql$/, replacement: createRequire(import.meta.url).resolve("graphql") }] },
});
