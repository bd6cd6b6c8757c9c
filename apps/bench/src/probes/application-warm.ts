// Answers each message with what an application's schemas cost when called in turn. Needs --expose-gc.
// application-warm <library> <seed> <count> <calls of each schema beforehand> [the URL of a build of core]
import { checkAgreement, importerOf, type Library } from "../application/library.js";
import { outlinesOf } from "../application/outlines.js";
import { requestsFor } from "../application/requests.js";
import type { Contender } from "../contender.js";
import { heapUsed } from "../memory.js";
import { answer } from "../probe.js";
import { processorMilliseconds } from "../timing.js";

/** Nanoseconds of processor time per call, and the megabytes that the library and its warm schemas hold. */
export type Warm = Record<"valid" | "invalid" | "heap", number>;

const INPUTS_PER_SCHEMA = 8;
const SAMPLE_MS = 20;
/** While warming up, one call in so many is invalid, so that the code is optimised for both, as in a server. */
const INVALID_EVERY = 25;

const [library, seed, count, calls, core] = process.argv.slice(2) as [Library, string, string, string, string?];
const outlines = outlinesOf(Number(seed), Number(count));
const valid = requestsFor(outlines, "valid", INPUTS_PER_SCHEMA);
const invalid = requestsFor(outlines, "invalid", INPUTS_PER_SCHEMA);
const importLibrary = await importerOf(library, core);

const heapBefore = heapUsed();
const contenders = outlines.map(await importLibrary());

function callEach(rounds: unknown[][], round: number): void {
  const inputs = rounds[round % INPUTS_PER_SCHEMA] as unknown[];
  for (let at = 0; at < contenders.length; at++) (contenders[at] as Contender)(inputs[at]);
}

function sample(rounds: unknown[][]): number {
  // Another process has had the processor's caches since the last sample.
  callEach(rounds, 0);
  const start = processorMilliseconds();
  let round = 0;
  while (round % INPUTS_PER_SCHEMA > 0 || processorMilliseconds() - start < SAMPLE_MS) callEach(rounds, round++);
  return ((processorMilliseconds() - start) * 1e6) / (round * contenders.length);
}

for (let round = 0; round < Number(calls); round++) callEach(round % INVALID_EVERY === 1 ? invalid : valid, round);
// Only now, so that it is the warm code whose verdicts are checked.
checkAgreement(contenders, valid, invalid);
const heap = (heapUsed() - heapBefore) / 1e6;
answer((): Warm => ({ valid: sample(valid), invalid: sample(invalid), heap }));
