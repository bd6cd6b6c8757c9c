import { probe } from "./probe.js";
import { printTable, rounded } from "./report.js";
import { inTurns, median, medianRatio } from "./timing.js";

type Cost = Record<"time" | "memory", number>;

/**
 * Each size has processes of its own. Once V8 has seen large outputs survive it may allocate all of them as old, which
 * makes the small size several times slower and so flatters the factor.
 */
async function compare(file: string, variant: string) {
  const at = (length: number) => () => probe<Cost>("scaling", [file, variant, `${length}`], ["--expose-gc"]);
  const samples = await inTurns(3, { small: at(100_000), large: at(1_000_000) });
  const of = (what: keyof Cost) => {
    const [small, large] = [samples.small.map((cost) => cost[what]), samples.large.map((cost) => cost[what])];
    return { small: median(small), large: median(large), factor: medianRatio(large, small) };
  };
  return { time: of("time"), memory: of("memory") };
}

export async function scaling(): Promise<void> {
  const rows = Object.entries({
    Proviso: await compare("proviso", "Proviso, without limits"),
    "A copy that checks nothing": await compare("by-hand", "Copy"),
    "Zod, compiled": await compare("zod", "Zod, compiled"),
    "Ajv, which makes no copy": await compare("ajv", "Ajv"),
  });
  printTable(
    ["Milliseconds for an order", "100,000 items", "A million items", "Factor"],
    rows.map(([name, { time }]) => [name, rounded(time.small), rounded(time.large), time.factor.toFixed(1)]),
  );
  printTable(
    ["Megabytes that its result holds", "100,000 items", "A million items", "Factor"],
    // Without a copy there is only noise to compare.
    rows
      .filter(([name]) => !name.startsWith("Ajv"))
      .map(([name, { memory }]) => [
        name,
        rounded(memory.small / 1e6),
        rounded(memory.large / 1e6),
        memory.factor.toFixed(1),
      ]),
  );
}
