// Writes the manual's pages beside the demo's own, so that its links work in a clone, with no network.
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { Marked } from "marked";

const ROOT = "../..";
const OUT = "dist/public/manual";

const placeOf = (path) => path.replace(/README\.md$/, "index.md").replace(/\.md$/, ".html");
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

// The loop also visits the pages and images that it finds on the way.
const paths = new Set(["README.md"]);
for (const path of paths) {
  const file = `${OUT}/${placeOf(path)}`;
  mkdirSync(posix.dirname(file), { recursive: true });
  if (!path.endsWith(".md")) {
    cpSync(`${ROOT}/${path}`, file);
    continue;
  }
  const follow = (link) => {
    const target = posix.join(posix.dirname(path), link);
    return existsSync(`${ROOT}/${target}`) && paths.add(target);
  };
  const renderer = {
    heading({ depth, text, tokens }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    image({ href }) {
      follow(href);
      return false;
    },
    link({ href, tokens }) {
      if (/^(https?:|#)/.test(href)) return false;
      const [target, anchor] = href.split(/(?=#)/);
      const text = this.parser.parseInline(tokens);
      // Source code is not served.
      return target.endsWith(".md") && follow(target)
        ? `<a href="${placeOf(target)}${anchor ?? ""}">${text}</a>`
        : text;
    },
  };
  writeFileSync(
    file,
    `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Proviso manual</title>
<link rel="icon" href="/icon.svg">
<link rel="stylesheet" href="/style.css">
<body class="prose">
<header>
  <nav><a href="/">Demo</a> <a href="/manual/#docs">Contents</a></nav>
  <p>For search, the API reference and a playground, run <code>npm run docs</code>.</p>
</header>
<main>${new Marked({ renderer }).parse(readFileSync(`${ROOT}/${path}`, "utf8"))}</main>
`,
  );
}
