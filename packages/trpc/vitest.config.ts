import { defineConfig } from "vitest/config";
import { inEachDecoratorDialect } from "../../testing/src/decorators.ts";

// Hostile input must be refused within a small heap, which here the client shares with the server.
export default defineConfig({
  plugins: [inEachDecoratorDialect()],
  test: { include: ["src/**/*.test.ts"], testTimeout: 30_000, execArgv: ["--max-old-space-size=256"] },
});
