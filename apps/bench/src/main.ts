// Runs the named parts, or all of them, and prints Markdown tables.
import { availableParallelism, cpus } from "node:os";
import { adapters } from "./adapters.js";
import { bounds } from "./bounds.js";
import { printTable, type Target } from "./report.js";
import { resources } from "./resources.js";
import { scaling } from "./scaling.js";
import { throughput } from "./throughput.js";

const parts: Record<string, () => Target[] | Promise<Target[]>> = { throughput, adapters, scaling, resources, bounds };

const asked = process.argv.slice(2);
if (asked.some((name) => !Object.hasOwn(parts, name))) {
  console.error(`Name any of these parts, or none to run all: ${Object.keys(parts).join(", ")}`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
const targets: Target[] = [];
for (const [name, run] of Object.entries(parts))
  if (asked.length === 0 || asked.includes(name)) targets.push(...(await run()));
printTable(["Measure", "Target", "Result", "Met"], targets);
