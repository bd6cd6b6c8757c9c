import { LIBRARIES, type Library } from "./application/library.js";
import { probe, type Resident, resident } from "./probe.js";
import type { Start } from "./probes/application-start.js";
import type { Warm } from "./probes/application-warm.js";
import { formatRatio, printTable, rounded } from "./report.js";
import { baselineOf } from "./throughput-report.js";
import { inTurns, median, medianRatio } from "./timing.js";

export interface ApplicationOptions {
  readonly seed: number;
  /** How many schemas the application has. */
  readonly count: number;
  /** How often each schema is called before it counts as warm. */
  readonly calls: number;
  /** Fewer processes, and only Proviso and the Zod that it is measured against. */
  readonly quick: boolean;
  /** More contenders for a quick run. */
  readonly also: readonly string[];
  /** The URL of another build of core, to be paired with this one. */
  readonly baseline: string | undefined;
}

const SETTLING_ROUNDS = 5;
const ROUNDS = 15;
const GROWTH = 10;

type Entry = readonly [title: string, library: Library, ...core: string[]];

function fieldOf({ quick, also, baseline }: ApplicationOptions, rival: Library): Entry[] {
  const libraries = (Object.keys(LIBRARIES) as Library[]).filter(
    (library) => !quick || ["Proviso", rival, ...also].includes(library),
  );
  const entries = libraries.map((library): Entry => [library, library]);
  return baseline ? [...entries, [baselineOf("Proviso"), "Proviso", baseline]] : entries;
}

/** For each measure, a contender's median, and Proviso's paired ratio to it. */
function printPaired<Sample>(
  heading: string,
  samples: Record<string, Sample[]>,
  measures: Record<string, (sample: Sample) => number>,
): void {
  const ours = samples.Proviso ?? [];
  printTable(
    [heading, ...Object.keys(measures).flatMap((title) => [title, "Proviso / it"])],
    Object.entries(samples).map(([name, theirs]) => [
      name,
      ...Object.values(measures).flatMap((of) => [
        rounded(median(theirs.map(of))),
        theirs === ours ? "" : formatRatio(medianRatio(ours.map(of), theirs.map(of))),
      ]),
    ]),
  );
}

/** The schemas called in turn, once warm, and the heap that they then hold. */
export async function warm(options: ApplicationOptions): Promise<void> {
  const { seed, count, calls, quick } = options;
  const samples: Record<string, Warm[]> = {};
  for (let pass = 0; pass < (quick ? 1 : 3); pass++) {
    const running = new Map<string, Resident<Warm>>();
    for (const [title, library, ...core] of fieldOf(options, "Zod, compiled"))
      running.set(title, await resident("application-warm", [library, `${seed}`, `${count}`, `${calls}`, ...core]));
    const asks = Object.fromEntries([...running].map(([name, { ask }]) => [name, ask]));
    await inTurns(SETTLING_ROUNDS, asks);
    for (const [name, more] of Object.entries(await inTurns(ROUNDS, asks)))
      samples[name] = [...(samples[name] ?? []), ...more];
    for (const { stop } of running.values()) stop();
  }
  printPaired(`${count} schemas in turn, after ${calls} calls of each`, samples, {
    "Valid: ns": ({ valid }) => valid,
    "Invalid: ns": ({ invalid }) => invalid,
    "Heap: MB": ({ heap }) => heap,
  });
}

function startOf([, library, ...core]: Entry, seed: number, count: number): () => Start {
  return () => probe<Start>("application-start", [library, `${seed}`, `${count}`, ...core]);
}

/** A fresh process that imports the library, declares the schemas and runs each once. */
export async function start(options: ApplicationOptions): Promise<void> {
  const { seed, count, quick } = options;
  const starts = fieldOf(options, "Zod").map((entry) => [entry[0], startOf(entry, seed, count)] as const);
  const samples = await inTurns<string, Start>(quick ? 5 : 11, Object.fromEntries(starts));
  printPaired("Importing", samples, {
    ms: ({ imported }) => imported.clock,
    "Processor: ms": ({ imported }) => imported.processor,
  });
  printPaired(`Importing, declaring ${count} schemas and running each once`, samples, {
    ms: ({ ran }) => ran.clock,
    "Processor: ms": ({ ran }) => ran.processor,
  });
}

/** How declaring the schemas and running each once grows with their number. */
export async function growth(options: ApplicationOptions): Promise<void> {
  const { seed, count, quick } = options;
  const withoutImport = ({ imported, ran }: Start) => ran.processor - imported.processor;
  const rows: string[][] = [];
  for (const entry of fieldOf(options, "Zod")) {
    const samples = await inTurns<"few" | "many", Start>(quick ? 1 : 3, {
      few: startOf(entry, seed, count),
      many: startOf(entry, seed, count * GROWTH),
    });
    const [few, many] = [samples.few.map(withoutImport), samples.many.map(withoutImport)];
    rows.push([entry[0], rounded(median(few)), rounded(median(many)), medianRatio(many, few).toFixed(1)]);
  }
  printTable(["Processor ms to declare and run each once", `${count} schemas`, `${count * GROWTH}`, "Factor"], rows);
}
