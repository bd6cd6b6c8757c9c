import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { entrants } from "./entrants.js";
import { loadNames } from "./loads/index.js";
import type { ThroughputOptions } from "./throughput.js";

const PARTS = ["throughput", "adapters", "scaling", "resources", "types", "bounds"] as const;
export type Part = (typeof PARTS)[number];

export const USAGE = `Name any of these parts, or none to run all: ${PARTS.join(", ")}

Options, for throughput:
  --loads <a,b>       only these loads: ${loadNames.join(", ")}
  --quick             fewer processes, and only Proviso, compiled Zod and Ajv
  --with <contender>  one more contender for a quick run; may be repeated
  --baseline <path>   pair Proviso with another build of core, given its dist/index.js`;

function among<Name extends string>(known: readonly Name[], what: string, asked: readonly string[]): Name[] {
  const stranger = asked.find((name) => !known.includes(name as Name));
  if (stranger !== undefined) throw new Error(`There is no ${what} "${stranger}". Choose from: ${known.join("; ")}`);
  return known.filter((name) => asked.includes(name));
}

function urlOfBuild(path: string): string {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new Error(`The baseline ${path} is not a file`);
  return pathToFileURL(path).href;
}

/** Reads the command line, or throws an error that says what is wrong with it. */
export function readArguments(args: string[]): { parts: readonly Part[]; options: ThroughputOptions } {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      loads: { type: "string" },
      quick: { type: "boolean" },
      with: { type: "string", multiple: true },
      baseline: { type: "string" },
    },
  });
  const parts = positionals.length > 0 ? among(PARTS, "part", positionals) : PARTS;
  if (Object.keys(values).length > 0 && !parts.includes("throughput"))
    throw new Error("The options apply only to throughput");
  const variants = entrants.map(({ variant }) => variant);
  return {
    parts,
    options: {
      loads: among(loadNames, "load", values.loads?.split(",") ?? loadNames),
      quick: values.quick ?? false,
      also: among(variants, "contender", values.with ?? []),
      baseline: values.baseline === undefined ? undefined : urlOfBuild(values.baseline),
    },
  };
}
