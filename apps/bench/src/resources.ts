import { gzippedSize, programs } from "./bundle.js";
import { probe } from "./probe.js";
import { atMost, printTable, rounded, type Target, target } from "./report.js";
import { inTurns, median, medianRatio } from "./timing.js";

type BySize = { small: number[]; large: number[] };

export async function resources(): Promise<Target[]> {
  const scaling = (file: string, variant: string, items = 10_000) =>
    probe<{ time: BySize; memory: BySize }>("scaling", [file, variant, `${items}`], ["--expose-gc"]);
  const factor = ({ large, small }: BySize) => medianRatio(large, small);
  const ours = scaling("proviso", "Proviso");
  const { time, memory } = ours;
  const rows = Object.entries({
    "Proviso, 10,000 items": ours,
    "Proviso, 100,000 items": scaling("proviso", "Proviso, without limits", 100_000),
    "A copy that checks nothing, 10,000 items": scaling("by-hand", "Copy"),
    "By hand, 10,000 items": scaling("by-hand", "By hand"),
    "Zod, compiled, 10,000 items": scaling("zod", "Zod, compiled"),
    "Ajv, which makes no copy, 10,000 items": scaling("ajv", "Ajv"),
  });
  printTable(
    ["An order", "Milliseconds", "With ten times the items", "Factor"],
    rows.map(([name, { time }]) => [
      name,
      rounded(median(time.small)),
      rounded(median(time.large)),
      factor(time).toFixed(1),
    ]),
  );
  const growth = probe<number>("growth", [], ["--expose-gc"]);
  const start = await inTurns(5, {
    ours: () => probe<number>("startup", ["Proviso"]),
    ajv: () => probe<number>("startup", ["Ajv"]),
  });
  const sizes = Object.entries(programs).map(([name, program]) => [name, rounded(gzippedSize(program) / 1000)]);
  printTable(["Browser bundle", "kB, minified and gzipped"], sizes);
  const bundle = gzippedSize(programs.Proviso);
  return [
    atMost("100,000 items / 10,000: time", [factor(time)], 12),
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
    target("Browser bundle of a three-field schema", "at most 12 kB", `${rounded(bundle / 1000)} kB`, bundle <= 12_000),
  ];
}
