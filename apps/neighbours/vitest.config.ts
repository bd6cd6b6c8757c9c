import { defineConfig } from "vitest/config";

export default defineConfig({
  // One copy of tRPC, for the reason in tsconfig.json.
  resolve: { dedupe: ["@trpc/server"] },
  test: { include: ["src/*.test.{ts,tsx}"], testTimeout: 60_000 },
});
