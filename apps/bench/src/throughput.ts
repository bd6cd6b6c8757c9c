import type { Load } from "./loads.js";
import { type Resident, resident } from "./probe.js";
import { atMost, printTable, rounded, type Target } from "./report.js";
import { inTurns, median, medianRatio, PROCESSES } from "./timing.js";

const MAIN: Load[] = ["flat", "order"];
const ALL: Load[] = [...MAIN, "varied", "formats"];

const entrants: [variant: string, file: string, loads: Load[]][] = [
  ["By hand", "by-hand", MAIN],
  ["Proviso", "proviso", ALL],
  ["Proviso, user-defined", "proviso", MAIN],
  ["Proviso, own RegExp", "proviso", MAIN],
  ["Proviso, reading the context", "proviso", MAIN],
  ["Proviso, grouped", "proviso", MAIN],
  ["Proviso, user-defined and grouped", "proviso", MAIN],
  ["Proviso, codegen: false", "proviso", ALL],
  ["Ajv", "ajv", ALL],
  ["Zod, compiled", "zod", ALL],
  ["Zod", "zod", ALL],
  ["ArkType", "arktype", ALL],
  ["TypeBox", "typebox", ALL],
  ["Valibot", "valibot", ALL],
  ["class-validator", "class-validator", ALL],
];

const SIDES = ["valid", "invalid"] as const;
type Side = (typeof SIDES)[number];

/** The first processes have cooled by the time that the last has started. */
const WARM_UP_ROUNDS = 12;
const ROUNDS = 9;

type Sample = Record<Side, number>;

async function sampleAll(): Promise<Map<string, Sample[]>> {
  const samples = new Map<string, Sample[]>();
  for (const load of Array.from({ length: PROCESSES }, () => ALL).flat()) {
    const running = new Map<string, Resident<Sample>>();
    for (const [variant, file, loads] of entrants) {
      if (loads.includes(load)) running.set(variant + load, await resident("throughput", [file, variant, load]));
    }
    const asks = Object.fromEntries([...running].map(([name, { ask }]) => [name, ask]));
    await inTurns(WARM_UP_ROUNDS, asks);
    const taken = await inTurns(ROUNDS, asks);
    for (const [name, more] of Object.entries(taken)) samples.set(name, [...(samples.get(name) ?? []), ...more]);
    for (const { stop } of running.values()) stop();
  }
  return samples;
}

export async function throughput(): Promise<Target[]> {
  const samples = await sampleAll();
  const times = (variant: string, load: Load, side: Side) =>
    (samples.get(variant + load) ?? []).map((one) => one[side]);
  // The valid inputs of "varied" are those of "flat".
  const columns = ALL.flatMap((load) => SIDES.slice(load === "varied" ? 1 : 0).map((side) => ({ load, side })));
  printTable(
    ["Nanoseconds per call", ...columns.map(({ load, side }) => `${load}, ${side}`)],
    entrants.map(([variant, , loads]) => [
      variant,
      ...columns.map(({ load, side }) => (loads.includes(load) ? rounded(median(times(variant, load, side))) : "")),
    ]),
  );

  const ratio = (ours: string, theirs: string, load: Load, side: Side) =>
    medianRatio(times(ours, load, side), times(theirs, load, side));
  const against = (ours: string, theirs: string, sides: readonly Side[], bound: number) =>
    atMost(
      `${ours} / ${theirs}: flat and order, ${sides.join(" then ")}`,
      sides.flatMap((side) => MAIN.map((load) => ratio(ours, theirs, load, side))),
      bound,
    );
  return [
    against("Proviso", "Ajv", ["valid"], 1),
    against("Proviso", "Ajv", ["invalid"], 1),
    atMost("Proviso / Ajv: varied, invalid", [ratio("Proviso", "Ajv", "varied", "invalid")], 1),
    against("Proviso", "Zod, compiled", ["valid"], 1.2),
    against("Proviso", "Zod", ["invalid"], 0.1),
    against("Proviso", "ArkType", ["invalid"], 1),
    against("Proviso", "ArkType", ["valid"], 1),
    against("Proviso, user-defined", "Proviso", SIDES, 1.1),
    against("Proviso, own RegExp", "Proviso", SIDES, 1.1),
    against("Proviso, grouped", "Proviso", SIDES, 1.1),
    against("Proviso, codegen: false", "Valibot", SIDES, 1),
  ];
}
