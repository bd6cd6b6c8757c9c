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
}
