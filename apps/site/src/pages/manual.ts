import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { mapLinks } from "./links.js";

/** Files for VitePress, by their paths in its source folder. */
export type Pages = Map<string, string | Buffer>;

const IMAGE = /\.(png|jpe?g|gif|svg|webp)$/;

/** Where a file or folder of the repository is found in the site. */
export function placeOf(root: string, path: string): string {
  if (IMAGE.test(path)) return path;
  if (path.endsWith(".md")) return path.replace(/(^|\/)README\.md$/, "$1index.md");
  if (existsSync(join(root, path, "README.md"))) return posix.join(path, "index.md");
  // VitePress takes a link with a known extension for a download.
  return `source/${path.replace(/[^\w/-]/g, "_")}.md`;
}

function sourcePage(root: string, path: string): string {
  const file = join(root, path);
  const head = `---\nsearch: false\n---\n\n# \`${path}\`\n\n`;
  if (statSync(file).isDirectory()) {
    const names = readdirSync(file).filter((name) => !/^(\.|node_modules$|dist$)/.test(name));
    return head + names.map((name) => `- [\`${name}\`](${posix.basename(path)}/${encodeURI(name)})\n`).join("");
  }
  const extension = posix.extname(path).slice(1);
  const language = /^([jt]sx?|json|graphql|properties|html|css|ya?ml)$/.test(extension) ? extension : "txt";
  const fence = "`".repeat(8);
  return `${head}${fence}${language}\n${readFileSync(file, "utf8").trimEnd()}\n${fence}\n`;
}

/**
 * The README and all that its links lead to, with the files that were read. A link to source code gets a page that
 * shows it, since the site knows no address of the repository.
 */
export function collectManual(root: string): { pages: Pages; sources: string[] } {
  const pages: Pages = new Map();
  // The loop also visits what is added on the way.
  const paths = new Set(["README.md"]);
  for (const path of paths) {
    const place = placeOf(root, path);
    if (IMAGE.test(path)) {
      pages.set(place, readFileSync(join(root, path)));
      continue;
    }
    const markdown = path.endsWith(".md") ? readFileSync(join(root, path), "utf8") : sourcePage(root, path);
    const follow = (link: string) => {
      const target = posix.join(posix.dirname(path), decodeURI(link)).replace(/\/$/, "");
      if (target.startsWith("..") || !existsSync(join(root, target)))
        throw new Error(`${path} has a dead link: ${link}`);
      const readme = posix.join(target, "README.md");
      paths.add(existsSync(join(root, readme)) ? readme : target);
      return `./${posix.relative(posix.dirname(place), placeOf(root, target))}`;
    };
    pages.set(place, mapLinks(markdown, follow));
  }
  return { pages, sources: [...paths].map((path) => join(root, path)) };
}
