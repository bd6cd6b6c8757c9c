import { COMMON, entrants } from "./entrants.js";
import { type LoadName, loads } from "./loads/index.js";
import { formatRatio, printTable, rounded } from "./report.js";
import { median, medianRatio } from "./timing.js";

const SIDES = ["valid", "invalid"] as const;
type Side = (typeof SIDES)[number];

/** Nanoseconds per call. */
export type Sample = Record<Side, number>;

/** For each load, each contender's samples. Those at the same index were taken in the same round. */
export type Measured = Map<LoadName, Record<string, Sample[]>>;

/** The name under which a variant's samples from the other build are kept. */
export const baselineOf = (variant: string) => `${variant} (baseline)`;

/** One load's valid or invalid inputs. A cell is empty for a contender that did not run it. */
function caseOf(load: LoadName, side: Side, samples: Record<string, Sample[]>) {
  const times = (name: string) => samples[name]?.map((sample) => sample[side]);
  return {
    load,
    title: `${load}, ${side}`,
    time(name: string) {
      const own = times(name);
      return own ? rounded(median(own)) : "";
    },
    ratio(ours: string, theirs: string) {
      const [above, below] = [times(ours), times(theirs)];
      return above && below ? formatRatio(medianRatio(above, below)) : "";
    },
  };
}

const casesOf = (measured: Measured) =>
  [...measured].flatMap(([load, samples]) =>
    // The valid inputs of "varied" are those of "flat".
    SIDES.slice(load === "varied" ? 1 : 0).map((side) => caseOf(load, side, samples)),
  );

/** Every load, beside the two peers that run them all. */
export function printLoads(measured: Measured): void {
  const peers = ["Zod, compiled", "Ajv"];
  printTable(
    ["Nanoseconds per call", "Proviso", ...peers, ...peers.map((peer) => `Proviso / ${peer}`)],
    casesOf(measured).map(({ title, time, ratio }) => [
      title,
      ...["Proviso", ...peers].map(time),
      ...peers.map((peer) => ratio("Proviso", peer)),
    ]),
  );
}

/** Every contender, on the loads that they have in common. */
export function printContenders(measured: Measured): void {
  const cases = casesOf(measured).filter(({ load }) => COMMON.includes(load));
  const print = (heading: string, rows: string[][]) => {
    const filled = rows.filter(([, ...cells]) => cells.some((cell) => cell !== ""));
    if (filled.length > 0) printTable([heading, ...cases.map(({ title }) => title)], filled);
  };
  const ratios = (ours: string, theirs: string) => [
    `${ours} / ${theirs}`,
    ...cases.map(({ ratio }) => ratio(ours, theirs)),
  ];
  const others = entrants.filter(({ variant }) => variant !== "Proviso");

  print(
    "Nanoseconds per call",
    entrants.map(({ variant }) => [variant, ...cases.map(({ time }) => time(variant))]),
  );
  print("Paired ratio of times", [
    ...others.filter(({ file }) => !file.startsWith("proviso")).map(({ variant }) => ratios("Proviso", variant)),
    ...others.filter(({ file }) => file.startsWith("proviso")).map(({ variant }) => ratios(variant, "Proviso")),
    ...others.filter(({ file }) => file === "proviso-classes").map(({ variant }) => ratios("class-validator", variant)),
    // Neither generates code.
    ratios("Proviso, codegen: false", "Valibot"),
  ]);
}

/** Each of Proviso's variants, beside the same from the other build. */
export function printBaseline(measured: Measured): void {
  printTable(
    ["Nanoseconds per call", "Load", "This build", "Baseline", "This build / baseline"],
    entrants.flatMap(({ variant }) =>
      casesOf(measured)
        .filter(({ time }) => time(baselineOf(variant)) !== "")
        .map(({ title, time, ratio }) => [
          variant,
          title,
          time(variant),
          time(baselineOf(variant)),
          ratio(variant, baselineOf(variant)),
        ]),
    ),
  );
}

export function printRules(names: readonly LoadName[]): void {
  printTable(
    ["Load", "Rules"],
    names.map((name) => [name, loads[name].rules]),
  );
}
