import { gzippedSize, programs } from "./bundle.js";
import { probe } from "./probe.js";
import { printTable, rounded, type Target, target } from "./report.js";
import { inTurns, median, medianRatio } from "./timing.js";

export async function resources(): Promise<Target[]> {
  const growth = probe<number>("growth", [], ["--expose-gc"]);
  const start = await inTurns(5, {
    ours: () => probe<number>("startup", ["Proviso"]),
    ajv: () => probe<number>("startup", ["Ajv"]),
  });
  const sizes = Object.entries(programs).map(([name, program]) => [name, rounded(gzippedSize(program) / 1000)]);
  printTable(["Browser bundle", "kB, minified and gzipped"], sizes);
  const bundle = gzippedSize(programs.Proviso);
  return [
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
