// Runs the named parts, or all of them, and prints Markdown tables.
import { availableParallelism, cpus } from "node:os";
import { type Options, type Part, readArguments, USAGE } from "./arguments.js";

// Each is imported when its turn comes, so that a quick run does not wait for a compiler and a bundler to load.
const runners: Record<Part, (options: Options) => Promise<void>> = {
  warm: async (options) => (await import("./application.js")).warm(options),
  start: async (options) => (await import("./application.js")).start(options),
  growth: async (options) => (await import("./application.js")).growth(options),
  throughput: async (options) => (await import("./throughput.js")).throughput(options),
  adapters: async () => (await import("./adapters.js")).adapters(),
  "graphql-start": async (options) => (await import("./graphql-start.js")).graphqlStart(options),
  scaling: async () => (await import("./scaling.js")).scaling(),
  resources: async () => (await import("./resources.js")).resources(),
  types: async () => (await import("./type-checking.js")).typeChecking(),
  bounds: async () => (await import("./bounds.js")).bounds(),
};

function readOrExit() {
  try {
    return readArguments(process.argv.slice(2));
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`);
    process.exit(2);
  }
}

const { parts, options } = readOrExit();
console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
for (const part of parts) {
  const start = performance.now();
  await runners[part](options);
  console.error(`(${part} took ${Math.round((performance.now() - start) / 1000)} s)\n`);
}
