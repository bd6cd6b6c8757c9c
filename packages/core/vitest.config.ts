import { defineConfig } from "vitest/config";
import { inEachDecoratorDialect } from "../../testing/src/decorators.ts";

// Every test runs on both walkers. Where the runtime forbids `new Function`, Proviso falls back to closures.
export default defineConfig({
  plugins: [inEachDecoratorDialect()],
  // Vite leaves .cts files uncompiled.
  oxc: { include: /\.c?ts$/ },
  test: {
    testTimeout: 30_000,
    projects: [
      { extends: true, test: { name: "generated", include: ["src/**/*.test.ts"] } },
      {
        extends: true,
        test: {
          name: "closures",
          include: ["src/**/*.test.ts"],
          // These need generated code themselves: to run Ajv, or to compare the two walkers.
          exclude: ["src/**/*.codegen.test.ts"],
          execArgv: ["--disallow-code-generation-from-strings"],
        },
      },
    ],
  },
});
