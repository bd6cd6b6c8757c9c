import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { DefaultTheme } from "vitepress";
import { mapLinks } from "./links.js";
import { placeOf } from "./manual.js";

/**
 * The pages that the README lists under "Docs", in its order and by their titles. A third-level heading there, or a row
 * that starts with bold text and has no link, starts a group. It throws if a page in `docs` is not listed.
 */
export function sidebarOf(root: string): DefaultTheme.SidebarItem[] {
  const read = (path: string) => readFileSync(join(root, path), "utf8");
  const section = /^## Docs\n([\s\S]*?)(?=^## |(?![\s\S]))/m.exec(read("README.md"))?.[1] ?? "";

  let items = [{ text: "Overview", link: "/" }];
  const groups: DefaultTheme.SidebarItem[] = [{ items }];
  const listed = new Set<string>();
  for (const line of section.split("\n")) {
    const heading = /^### (.+)|^\| \*\*([^*[]+)\*\*[^[]*$/.exec(line);
    if (heading) {
      items = [];
      groups.push({ text: heading[1] ?? heading[2] ?? "", items });
    }
    mapLinks(line, (path) => {
      if (!path.endsWith(".md") || listed.has(path)) return path;
      listed.add(path);
      items.push({ text: /^# (.+)/m.exec(read(path))?.[1] ?? path, link: `/${placeOf(root, path)}` });
      return path;
    });
  }

  const missing = readdirSync(join(root, "docs"), { recursive: true, encoding: "utf8" })
    .map((name) => `docs/${name}`)
    .filter((path) => path.endsWith(".md") && !listed.has(path));
  if (missing.length > 0) throw new Error(`List ${missing.join(" and ")} under "Docs" in README.md`);
  return groups;
}
