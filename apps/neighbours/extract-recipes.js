// Writes each recipe of two pages to .samples, under the name in its first line, for the tests to import. Those of
// Next.js join a copy of the rest of their app.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const folder = join(import.meta.dirname, ".samples");
rmSync(folder, { recursive: true, force: true });
cpSync(join(import.meta.dirname, "next"), join(folder, "next"), { recursive: true });

for (const path of ["docs/neighbours.md", "docs/forms.md"]) {
  const page = readFileSync(join(import.meta.dirname, "../..", path), "utf8");
  // The word "recipe" keeps check-docs, which takes a page's other samples for one module, away from them.
  for (const { 1: code, index } of page.matchAll(/^```\w+ recipe\n([\s\S]*?)^```$/gm)) {
    const line = page.slice(0, index).split("\n").length;
    const name = /^(?:\/\/|<%#) ([\w/-]+\.(?:tsx?|ejs))\s/.exec(code)?.[1];
    if (!name) throw new Error(`${path}:${line}: start a recipe with its file's name, as in "// file-name.ts"`);
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    // The blank lines make an error's line number that of the page.
    writeFileSync(join(folder, name), "\n".repeat(line) + code, { flag: "wx" });
  }
}
