import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { alg, Graph } from "@dagrejs/graphlib";
import type { Manifest } from "../workspace.js";
import type { Imports } from "./read-imports.js";

/** The parts of a package from top to bottom. A part is a folder or a file directly in `src`. */
export type Rows = readonly (readonly string[])[];

interface Import {
  readonly from: string;
  readonly to: string;
}

const ENTRY = "index.ts";

const partOf = (file: string) => file.replace(/\/.*/, "/");
const describe = ({ from, to }: Import) => `${from} imports ${to}`;

const isInstalledWith = ({ dependencies, peerDependencies }: Manifest, specifier: string) =>
  isBuiltin(specifier) ||
  Object.keys({ ...dependencies, ...peerDependencies }).some((name) => `${specifier}/`.startsWith(`${name}/`));

/** Each circle among the nodes that `nodeOf` sorts the files into, with one import for each of its links. */
function circlesAmong(imports: readonly Import[], nodeOf: (file: string) => string): string[] {
  const graph = new Graph<object, object, Import>();
  for (const one of imports) graph.setEdge(nodeOf(one.from), nodeOf(one.to), one);
  return alg.findCycles(graph).map((nodes) => {
    const links = graph.edges().filter(({ v, w }) => nodes.includes(v) && nodes.includes(w));
    return [`a circle of ${nodes.sort().join(", ")}`, ...links.map((link) => describe(graph.edge(link)))].join("\n  ");
  });
}

/**
 * What is wrong with a package's imports. Neither files nor parts may form a circle, and no import may lead to a higher
 * row. `index.ts` is above all rows; without `rows`, the other parts share one. Other packages have to be declared,
 * which also rules out importing one's own by name.
 */
export function importProblems(manifest: Manifest, files: Imports, rows?: Rows): string[] {
  const problems: string[] = [];
  const imports: Import[] = [];
  for (const [from, specifiers] of files) {
    for (const specifier of specifiers) {
      if (!specifier.startsWith(".")) {
        if (!isInstalledWith(manifest, specifier))
          problems.push(`${from} imports ${specifier}, which is neither a dependency nor a peer`);
        continue;
      }
      const to = posix.join(posix.dirname(from), specifier).replace(/js(x?)$/, "ts$1");
      if (files.has(to)) imports.push({ from, to });
      else problems.push(`${from} imports ${specifier}, which is not one of the package's sources`);
    }
  }

  const parts = [...new Set([...files.keys()].map(partOf))].filter((part) => part !== ENTRY);
  const allRows = [[ENTRY], ...(rows ?? [parts])];
  const rowOf = (file: string) => allRows.findIndex((row) => row.includes(partOf(file)));
  const upward = imports.filter(({ from, to }) => rowOf(to) !== -1 && rowOf(to) < rowOf(from));
  const others = imports.filter((one) => !upward.includes(one));
  const betweenParts = others.filter(({ from, to }) => partOf(from) !== partOf(to));
  const withinParts = others.filter(({ from, to }) => partOf(from) === partOf(to));

  return [
    ...problems,
    ...parts.filter((part) => rowOf(part) === -1).map((part) => `${part} has no row`),
    ...upward.map((one) => `${describe(one)}, which is above it`),
    ...circlesAmong(betweenParts, partOf),
    ...circlesAmong(withinParts, (file) => file),
  ];
}
