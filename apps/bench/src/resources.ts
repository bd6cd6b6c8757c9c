import { gzippedSize, programs } from "./bundle.js";
import { probe } from "./probe.js";
import { formatRatio, printTable, rounded } from "./report.js";
import { inTurns, median, medianRatio } from "./timing.js";

export async function resources(): Promise<void> {
  const growth = probe<number>("growth", [], ["--expose-gc"]);
  const start = await inTurns(5, {
    Proviso: () => probe<number>("startup", ["Proviso"]),
    Ajv: () => probe<number>("startup", ["Ajv"]),
  });
  const sizes = Object.entries(programs).map(([name, program]) => [name, rounded(gzippedSize(program) / 1000)]);
  printTable(["Browser bundle", "kB, minified and gzipped"], sizes);
  printTable(
    ["Declaring and first running 200 schemas", "Milliseconds", "Ratio to Ajv"],
    Object.entries(start).map(([name, times]) => [
      name,
      rounded(median(times)),
      formatRatio(medianRatio(times, start.Ajv)),
    ]),
  );
  printTable(
    ["Heap growth", "kB"],
    [["A million calls with fresh options, groups and locales", rounded(growth / 1000)]],
  );
}
