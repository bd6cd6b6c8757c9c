import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const captures = (html: string, pattern: RegExp) => [...html.matchAll(pattern)].map(([, text = ""]) => text);

/** The links in a built site that name a heading which their page lacks. VitePress checks only that the page exists. */
export function deadAnchors(folder: string, base: string): string[] {
  const pages = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".html") && name !== "404.html")
    .map((name) => ({ name, html: readFileSync(join(folder, name), "utf8") }));
  const ids = new Map(pages.map(({ name, html }) => [base + name, captures(html, / id="([^"]+)"/g)]));

  return pages.flatMap(({ name, html }) =>
    captures(html, /<a [^>]*href="(?![a-z]+:)([^"#]*#[^"]+)"/g)
      .filter((link) => {
        const { pathname, hash } = new URL(link, `file://${base}${name}`);
        return !ids.get(pathname.replace(/\/$/, "/index.html"))?.includes(decodeURIComponent(hash.slice(1)));
      })
      .map((link) => `${name}: ${link}`),
  );
}
