import { type Entrant, entrants } from "./entrants.js";
import type { LoadName } from "./loads/index.js";
import { type Resident, resident } from "./probe.js";
import {
  baselineOf,
  type Measured,
  printBaseline,
  printContenders,
  printLoads,
  printRules,
  type Sample,
} from "./throughput-report.js";
import { inTurns, PROCESSES } from "./timing.js";

export interface ThroughputOptions {
  readonly loads: readonly LoadName[];
  /** Fewer processes, and only Proviso, compiled Zod and Ajv. */
  readonly quick: boolean;
  /** More contenders for a quick run. */
  readonly also: readonly string[];
  /** The URL of another build of core, to be paired with each of Proviso's variants. */
  readonly baseline: string | undefined;
}

const QUICK = ["Proviso", "Zod, compiled", "Ajv"];
const QUICK_PROCESSES = 3;

/** The first processes have cooled by the time that the last has started. */
const WARM_UP_ROUNDS = 5;
const ROUNDS = 9;

/** Starts a process for each contender on the load. */
async function startAll(load: LoadName, field: readonly Entrant[], baseline: string | undefined) {
  const running = new Map<string, Resident<Sample>>();
  for (const { variant, file } of field.filter(({ loads }) => loads.includes(load))) {
    running.set(variant, await resident("throughput", [file, variant, load]));
    if (baseline && file === "proviso")
      running.set(baselineOf(variant), await resident("throughput", [file, variant, load, baseline]));
  }
  return running;
}

export async function throughput({ loads, quick, also, baseline }: ThroughputOptions): Promise<void> {
  const field = entrants.filter(({ variant }) => !quick || QUICK.includes(variant) || also.includes(variant));
  const measured: Measured = new Map(loads.map((load) => [load, {}]));
  // A load's processes are spread over the whole run, so that a bad minute of the machine's spoils only one of them.
  for (let pass = 0; pass < (quick ? QUICK_PROCESSES : PROCESSES); pass++) {
    for (const [load, samples] of measured) {
      const running = await startAll(load, field, baseline);
      const asks = Object.fromEntries([...running].map(([name, { ask }]) => [name, ask]));
      await inTurns(WARM_UP_ROUNDS, asks);
      for (const [name, more] of Object.entries(await inTurns(ROUNDS, asks)))
        samples[name] = [...(samples[name] ?? []), ...more];
      for (const { stop } of running.values()) stop();
    }
  }

  printLoads(measured);
  if (!quick || also.length > 0) printContenders(measured);
  if (baseline) printBaseline(measured);
  if (!quick) printRules(loads);
}
