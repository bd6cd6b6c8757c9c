import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { LIBRARIES } from "./application/library.js";
import type { ApplicationOptions } from "./application.js";
import { entrants } from "./entrants.js";
import { loadNames } from "./loads/index.js";
import type { ThroughputOptions } from "./throughput.js";

const APPLICATION = ["warm", "start", "growth"] as const;
const PARTS = [
  ...APPLICATION,
  "throughput",
  "adapters",
  "graphql-start",
  "scaling",
  "resources",
  "types",
  "bounds",
] as const;
export type Part = (typeof PARTS)[number];
export type Options = ThroughputOptions & ApplicationOptions;

const PAIRED: readonly Part[] = [...APPLICATION, "throughput"];
const PARTS_BY_OPTION: Record<string, readonly Part[]> = {
  loads: ["throughput"],
  seed: [...APPLICATION, "graphql-start"],
  count: APPLICATION,
  calls: ["warm"],
};

export const USAGE = `Name any of these parts, or none to run all: ${PARTS.join(", ")}
"application" stands for ${APPLICATION.join(", ")}.

Options, for application and throughput:
  --quick             fewer processes, and only Proviso and its nearest rivals
  --with <contender>  one more contender for a quick run; may be repeated
  --baseline <path>   pair Proviso with another build of core, given the file of its main entry
For application:
  --seed <n>          which schemas are generated (1); for graphql-start too
  --count <n>         how many (300)
  --calls <n>         how often each is called before it counts as warm (5000)
For throughput:
  --loads <a,b>       only these loads: ${loadNames.join(", ")}`;

function among<Name extends string>(known: readonly Name[], what: string, asked: readonly string[]): Name[] {
  const stranger = asked.find((name) => !known.includes(name as Name));
  if (stranger !== undefined) throw new Error(`There is no ${what} "${stranger}". Choose from: ${known.join("; ")}`);
  return known.filter((name) => asked.includes(name));
}

function positiveInteger(option: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${option} takes a positive whole number, not "${text}"`);
  return Number(text);
}

function urlOfBuild(path: string): string {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new Error(`The baseline ${path} is not a file`);
  return pathToFileURL(path).href;
}

/** Reads the command line, or throws an error that says what is wrong with it. */
export function readArguments(args: string[]): { parts: readonly Part[]; options: Options } {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      loads: { type: "string" },
      quick: { type: "boolean" },
      with: { type: "string", multiple: true },
      baseline: { type: "string" },
      seed: { type: "string" },
      count: { type: "string" },
      calls: { type: "string" },
    },
  });
  const asked = positionals.flatMap((name) => (name === "application" ? APPLICATION : name));
  const parts = asked.length > 0 ? among(PARTS, "part", asked) : PARTS;
  for (const option of Object.keys(values)) {
    const takers = PARTS_BY_OPTION[option] ?? PAIRED;
    if (!takers.some((part) => parts.includes(part)))
      throw new Error(`--${option} applies only to ${takers.join(", ")}`);
  }
  const variants = new Set([
    ...(parts.includes("throughput") ? entrants.map(({ variant }) => variant) : []),
    ...(APPLICATION.some((part) => parts.includes(part)) ? Object.keys(LIBRARIES) : []),
  ]);
  return {
    parts,
    options: {
      loads: among(loadNames, "load", values.loads?.split(",") ?? loadNames),
      quick: values.quick ?? false,
      also: among([...variants], "contender", values.with ?? []),
      baseline: values.baseline === undefined ? undefined : urlOfBuild(values.baseline),
      seed: positiveInteger("seed", values.seed ?? "1"),
      count: positiveInteger("count", values.count ?? "300"),
      calls: positiveInteger("calls", values.calls ?? "5000"),
    },
  };
}
