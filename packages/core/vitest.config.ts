import { defineConfig } from "vitest/config";
import { inEachDecoratorDialect } from "../../testing/src/decorators.ts";
import { project } from "../../testing/src/project.ts";

// Every test runs on both walkers. Where the runtime forbids `new Function`, Proviso falls back to closures.
export const projects = [
  { name: "generated" },
  {
    name: "closures",
    // These need generated code themselves: to run Ajv, or to compare the two walkers.
    exclude: ["src/**/*.codegen.test.ts"],
    execArgv: ["--disallow-code-generation-from-strings"],
  },
].map((test) => project(import.meta.dirname, { plugins: [inEachDecoratorDialect()], test }));

export default defineConfig({ test: { projects } });
