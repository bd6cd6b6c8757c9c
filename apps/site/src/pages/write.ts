import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Pages } from "./manual.js";

/** Writes the files that differ, so that the development server reloads only those. */
export function writePages(folder: string, pages: Pages): void {
  for (const [path, content] of pages) {
    const file = join(folder, path);
    if (existsSync(file) && readFileSync(file).equals(Buffer.from(content))) continue;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}
