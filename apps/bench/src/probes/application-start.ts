// Prints what it takes to import a library, declare an application's schemas and run each once:
// application-start <library> <seed> <count> [the URL of a build of core]
import assert from "node:assert";
import { importerOf, type Library } from "../application/library.js";
import { outlinesOf } from "../application/outlines.js";
import { requestsFor } from "../application/requests.js";
import { processorMilliseconds } from "../timing.js";

/** Milliseconds since just before the import, by the clock and in processor time. */
export type Start = Record<"imported" | "ran", Record<"clock" | "processor", number>>;

const [library, seed, count, core] = process.argv.slice(2) as [Library, string, string, string?];
const outlines = outlinesOf(Number(seed), Number(count));
const inputs = requestsFor(outlines, "valid", 1).flat();
const importLibrary = await importerOf(library, core);

const before = { clock: performance.now(), processor: processorMilliseconds() };
const spent = () => ({
  clock: performance.now() - before.clock,
  processor: processorMilliseconds() - before.processor,
});

const declare = await importLibrary();
const imported = spent();
for (const [at, run] of outlines.map(declare).entries()) assert(run(inputs[at]) === 0);
console.log(JSON.stringify({ imported, ran: spent() } satisfies Start));
