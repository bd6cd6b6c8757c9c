// Writes each sample of docs/neighbours.md to .samples, under the name in its first line, for the tests to import.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const page = readFileSync(join(import.meta.dirname, "../../docs/neighbours.md"), "utf8");
const folder = join(import.meta.dirname, ".samples");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);

for (const { 1: language, 2: code, index } of page.matchAll(/^```(.*)\n([\s\S]*?)^```$/gm)) {
  const line = page.slice(0, index).split("\n").length;
  const name = /^\/\/ ([\w-]+\.tsx?)\n/.exec(code)?.[1];
  // The word "recipe" keeps check-docs, which takes a page's samples for one module, away from them.
  if (!/^tsx? recipe$/.test(language) || !name) {
    throw new Error(
      `docs/neighbours.md:${line}: open a sample with "ts recipe" or "tsx recipe", then "// file-name.ts"`,
    );
  }
  // The blank lines make an error's line number that of the page.
  writeFileSync(join(folder, name), "\n".repeat(line) + code, { flag: "wx" });
}
