import { probe } from "./probe.js";
import { printTable, rounded } from "./report.js";
import { median } from "./timing.js";

const inputs = {
  deep: "Nested 100,000 deep",
  cyclic: "Cyclic",
  doubling: "Doubling at 60 levels",
  wrong: "A million wrong items",
};
const all = Object.keys(inputs);

// JSON cannot carry shared references, and graphql-js coerces variables, recursively, before any resolver runs.
const doors: [door: string, title: string, reached: string[]][] = [
  ["core", "Core", all],
  ["closures", "Core, codegen: false", all],
  ["trpc", "tRPC, through a caller", all],
  ["express", "Express, over HTTP", ["deep", "wrong"]],
  ["graphql", "GraphQL", ["wrong"]],
];

const costly = {
  thread: "A union of two objects that both recur, 20 deep, with a warning",
  tree: "uniqueElements on each of a tree's 120 levels, 110 kB",
  rows: "uniqueElements on 200,000 small objects",
  rowsAsJson: "For comparison, a Set of their JSON",
  names: "Nesting 93 kB of dotted names, in a recursive variant of 40 objects",
  marks: "normalize on 60,000 combining marks",
  vowels: "normalize on 60,000 vowel signs that compose",
};

export function bounds(): void {
  const timeOf = (door: string, input: string) =>
    rounded(median([1, 2, 3].map(() => probe<number>("hostile", [door, input], ["--max-old-space-size=256"]))));
  printTable(
    ["Milliseconds to refuse, with a 256 MB heap", ...Object.values(inputs)],
    doors.map(([door, title, reached]) => [
      title,
      ...all.map((input) => (reached.includes(input) ? timeOf(door, input) : "")),
    ]),
  );
  printTable(
    ["Milliseconds to accept", "At this size", "At ten times the size"],
    Object.entries(costly).map(([input, title]) => [
      title,
      ...["1", "10"].map((times) =>
        rounded(median([1, 2, 3].map(() => probe<number>("hostile", ["builtin", input, times])))),
      ),
    ]),
  );
}
