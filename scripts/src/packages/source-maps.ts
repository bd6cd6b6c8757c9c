import assert from "node:assert";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { packages, run } from "../workspace.js";

const THROWS = `
  try {
    require("@proviso/core").size({ min: 2, max: 1 });
  } catch (error) {
    console.log(error.stack);
  }`;

function requireMappedSources(file: string): void {
  const url = /^\/\/# sourceMappingURL=(.*)/m.exec(readFileSync(file, "utf8"))?.[1];
  if (!url) return;
  const map = join(dirname(file), url);
  for (const source of JSON.parse(readFileSync(map, "utf8")).sources)
    assert(existsSync(join(dirname(map), source)), `${map} leads to ${source}, which is not packed`);
}

/** Follows the maps of the packages that are installed in a project. */
export function followSourceMaps(project: string): string {
  for (const name of packages) {
    const dist = join(project, "node_modules/@proviso", name, "dist");
    for (const file of readdirSync(dist, { recursive: true, encoding: "utf8" }))
      if (/\.c?[jt]s$/.test(file)) requireMappedSources(join(dist, file));
  }
  for (const flags of [[], ["--no-experimental-require-module"]]) {
    const stack = run(project, [process.execPath, "--enable-source-maps", ...flags, "--eval", THROWS]);
    const [, file, line] = /\((.*\.ts):(\d+):\d+\)/.exec(stack) ?? [];
    assert(file, `The stack names no source file:\n${stack}`);
    assert.match(readFileSync(file, "utf8").split("\n")[Number(line) - 1] ?? "", /new DefinitionError/);
  }
  return "every map leads to packed source, and a stack names the line that threw, in both builds of core";
}
