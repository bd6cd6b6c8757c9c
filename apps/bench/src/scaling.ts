import { probe } from "./probe.js";
import { atMost, printTable, rounded, type Target } from "./report.js";
import { inTurns, median, medianRatio } from "./timing.js";

type Cost = Record<"time" | "memory", number>;

/**
 * Each size has processes of its own. Once V8 has seen large outputs survive it may allocate all of them as old, which
 * makes the small size several times slower and so flatters the factor.
 */
async function compare(file: string, variant: string, items: number) {
  const at = (length: number) => () => probe<Cost>("scaling", [file, variant, `${length}`], ["--expose-gc"]);
  const samples = await inTurns(5, { small: at(items), large: at(10 * items) });
  const of = (what: keyof Cost) => {
    const [small, large] = [samples.small.map((cost) => cost[what]), samples.large.map((cost) => cost[what])];
    return { small: median(small), large: median(large), factor: medianRatio(large, small) };
  };
  return { time: of("time"), memory: of("memory") };
}

export async function scaling(): Promise<Target[]> {
  const ours = await compare("proviso", "Proviso", 10_000);
  const rows = Object.entries({
    "Proviso, 10,000 items": ours,
    "Proviso, 100,000 items": await compare("proviso", "Proviso, without limits", 100_000),
    "A copy that checks nothing, 10,000 items": await compare("by-hand", "Copy", 10_000),
    "Zod, compiled, 10,000 items": await compare("zod", "Zod, compiled", 10_000),
    "Ajv, which makes no copy, 10,000 items": await compare("ajv", "Ajv", 10_000),
  });
  printTable(
    ["An order", "Milliseconds", "With ten times the items", "Factor"],
    rows.map(([name, { time }]) => [name, rounded(time.small), rounded(time.large), time.factor.toFixed(1)]),
  );
  return [
    atMost("100,000 items / 10,000: time", [ours.time.factor], 12),
    atMost("100,000 items / 10,000: memory", [ours.memory.factor], 12),
  ];
}
