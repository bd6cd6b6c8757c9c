import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { defineConfig, type Plugin } from "vitepress";
import { deadAnchors } from "../src/pages/anchors.js";
import { slugify } from "../src/pages/links.js";
import { collectManual } from "../src/pages/manual.js";
import { repository, siteFolder } from "../src/pages/repository.js";
import { sidebarOf } from "../src/pages/sidebar.js";
import { writePages } from "../src/pages/write.js";
import { playgroundWorkers } from "../src/playground/bundle.js";
import { collectReference } from "../src/reference/reference.js";

// VitePress reads one folder, so the repository's Markdown is gathered there, with the pages that are generated.
const srcDir = join(siteFolder, ".pages");
const manual = collectManual(repository);
const reference = collectReference(repository);
const icon = readFileSync(join(repository, "apps/demo/public/icon.svg"));
rmSync(srcDir, { recursive: true, force: true });
writePages(
  srcDir,
  new Map([
    ...manual.pages,
    ...reference.pages,
    ["playground.md", "---\ntitle: Playground\nlayout: Playground\nsidebar: false\n---\n"],
    ["public/icon.svg", icon],
  ]),
);

const followEdits: Plugin = {
  name: "follow-edits",
  configureServer({ watcher, config }) {
    watcher.add(manual.sources).on("change", (file) => {
      if (file.startsWith(siteFolder)) return;
      try {
        writePages(srcDir, collectManual(repository).pages);
      } catch (error) {
        config.logger.error(String(error));
      }
    });
  },
};

export default defineConfig({
  title: "Proviso",
  description: "The Jakarta Bean Validation model for TypeScript",
  srcDir,
  outDir: "dist",
  cacheDir: "node_modules/.vitepress",
  // The sidebar and the list of pages are one file, and not repeated in every page.
  metaChunk: true,
  head: [["link", { rel: "icon", href: `data:image/svg+xml;base64,${icon.toString("base64")}` }]],
  markdown: {
    anchor: { slugify },
    // With the usual braces, a paragraph or cell that ends in `{min}` would lose it.
    attrs: { leftDelimiter: "{::", rightDelimiter: "::}" },
    languageAlias: { ejs: "erb" },
    config(markdown) {
      // The pages are plain Markdown, where `{{` is text and not Vue's.
      for (const name of ["text", "code_inline"]) {
        const render = markdown.renderer.rules[name];
        if (render) markdown.renderer.rules[name] = (...args) => render(...args).replaceAll("{{", "&#123;&#123;");
      }
    },
  },
  themeConfig: {
    logo: "/icon.svg",
    nav: [
      { text: "Manual", link: "/", activeMatch: "^/(?!api/|playground)" },
      { text: "API", link: "/api/core", activeMatch: "^/api/" },
      { text: "Playground", link: "/playground" },
    ],
    sidebar: { "/api/": reference.sidebar, "/": sidebarOf(repository) },
    outline: [2, 3],
    search: { provider: "local" },
  },
  vite: {
    plugins: [followEdits, playgroundWorkers()],
    // Found only when the playground opens, these would make the development server reload it.
    optimizeDeps: {
      include: [
        "codemirror",
        "@codemirror/lang-javascript",
        "@codemirror/lang-json",
        "@codemirror/language",
        "@lezer/highlight",
      ],
    },
    build: { target: "es2022", chunkSizeWarningLimit: 1500 },
  },
  buildEnd({ outDir, site }) {
    const dead = deadAnchors(outDir, site.base);
    if (dead.length > 0) throw new Error(`These links name a heading that is not there:\n${dead.join("\n")}`);
  },
});
