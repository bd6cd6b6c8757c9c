import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { deadAnchors } from "./anchors.js";
import { slugify } from "./links.js";
import { collectManual } from "./manual.js";
import { sidebarOf } from "./sidebar.js";

function folderOf(files) {
  const root = mkdtempSync(join(tmpdir(), "proviso-site-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}

test("links lead to pages, source code gets a page, and code is left alone", () => {
  const { pages } = collectManual(
    folderOf({
      "README.md": "[`a`](docs/a.md#x) `list[0](no)`\n```ts\nlist[0](no)\n```",
      "docs/a.md": "[home](../README.md) [app](../app) [folder](../app/src/)",
      "app/README.md": "# App",
      "app/src/main.ts": "list[0](no)",
    }),
  );
  expect(pages.get("index.md")).toBe("[`a`](./docs/a.md#x) `list[0](no)`\n```ts\nlist[0](no)\n```");
  expect(pages.get("docs/a.md")).toBe(
    "[home](./../index.md) [app](./../app/index.md) [folder](./../source/app/src.md)",
  );
  expect(pages.get("source/app/src.md")).toContain("[`main.ts`](./src/main_ts.md)");
  expect(pages.get("source/app/src/main_ts.md")).toContain("ts\nlist[0](no)\n");
});

test.each(["docs/gone.md", "../"])("a link to %s is dead", (link) => {
  expect(() => collectManual(folderOf({ "README.md": `[a](${link})` }))).toThrow(`README.md has a dead link: ${link}`);
});

test("a link to a heading that is not there is dead", () => {
  const built = folderOf({
    "index.html": '<h1 id="top"><a href="#top"><a href="./docs/a.html#gone"><a href="/base/docs/a.html#größe">',
    "docs/a.html": '<h2 id="größe"><a class="x" href="./../#top"><a href="#top">',
  });
  expect(deadAnchors(built, "/base/").sort()).toEqual(["docs/a.html: #top", "index.html: ./docs/a.html#gone"]);
});

test("headings get GitHub's anchors", () => {
  expect(["1. What's in .meta?", "a & b_c"].map(slugify)).toEqual(["1-whats-in-meta", "a--b_c"]);
});

test("the sidebar is the README's list, which may not miss a page", () => {
  const files = {
    "README.md": "[c](docs/c.md)\n## Docs\n| [b](docs/b.md) |\n### More\n| [a](docs/a.md), [b](docs/b.md#x) |\n",
    "docs/a.md": "# A",
    "docs/b.md": "# B",
  };
  expect(sidebarOf(folderOf(files))).toEqual([
    {
      items: [
        { text: "Overview", link: "/" },
        { text: "B", link: "/docs/b.md" },
      ],
    },
    { text: "More", items: [{ text: "A", link: "/docs/a.md" }] },
  ]);
  expect(() => sidebarOf(folderOf({ ...files, "docs/c.md": "# C" }))).toThrow('List docs/c.md under "Docs"');
});
