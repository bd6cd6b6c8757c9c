import { inEachDecoratorDialect } from "../../testing/src/decorators.ts";
import { project } from "../../testing/src/project.ts";

// Hostile input must be refused within a small heap, which here the client shares with the server.
export default project(import.meta.dirname, {
  plugins: [inEachDecoratorDialect()],
  test: { execArgv: ["--max-old-space-size=256"] },
});
