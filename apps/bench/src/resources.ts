import { bundleSize } from "./bundle.js";
import { probe } from "./probe.js";
import { atMost, rounded, type Target, target } from "./report.js";
import { inTurns, median, medianRatio } from "./timing.js";

type BySize = { small: number[]; large: number[] };

export async function resources(): Promise<Target[]> {
  const scaling = (variant: string) => probe<{ time: BySize; memory: BySize }>("scaling", [variant], ["--expose-gc"]);
  const factor = ({ large, small }: BySize) => medianRatio(large, small);
  const [{ time, memory }, floor] = [scaling("Proviso"), scaling("By hand")];
  const growth = probe<number>("growth", [], ["--expose-gc"]);
  const start = await inTurns(5, {
    ours: () => probe<number>("startup", ["Proviso"]),
    ajv: () => probe<number>("startup", ["Ajv"]),
  });
  const bundle = bundleSize("Proviso");
  return [
    target(
      "100,000 items / 10,000: time",
      "at most 12",
      `${factor(time).toFixed(1)} (by hand: ${factor(floor.time).toFixed(1)})`,
      factor(time) <= 12,
    ),
    atMost("100,000 items / 10,000: memory", [factor(memory)], 12),
    target(
      "Heap growth over a million calls with fresh options, groups and locales",
      "under 1,000 kB",
      `${rounded(growth / 1000)} kB`,
      growth < 1e6,
    ),
    target(
      "Declaring and first running 200 schemas",
      `Ajv's ${rounded(median(start.ajv))} ms`,
      `${rounded(median(start.ours))} ms`,
      medianRatio(start.ours, start.ajv) <= 1,
    ),
    target(
      "Browser bundle of a three-field schema",
      "at most 12 kB",
      `${rounded(bundle / 1000)} kB (Zod: ${rounded(bundleSize("Zod") / 1000)} kB)`,
      bundle <= 12_000,
    ),
  ];
}
