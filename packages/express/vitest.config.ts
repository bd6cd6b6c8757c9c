import { defineConfig } from "vitest/config";

// Hostile input must be refused within a small heap, which here the client shares with the server.
export default defineConfig({
  test: { include: ["src/**/*.test.ts"], testTimeout: 30_000, execArgv: ["--max-old-space-size=256"] },
});
