import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readImports } from "./read-imports.js";
import { importProblems } from "./rules.js";

const manifest = {
  name: "@proviso/sample",
  dependencies: { parser: "^1.0.0" },
  peerDependencies: { "@proviso/core": "^1.0.0" },
  devDependencies: { "parser-tools": "^1.0.0" },
};

function problemsOf(files, rows) {
  const src = mkdtempSync(join(tmpdir(), "proviso-imports-"));
  onTestFinished(() => rmSync(src, { recursive: true }));
  for (const [file, code] of Object.entries(files)) {
    mkdirSync(dirname(join(src, file)), { recursive: true });
    writeFileSync(join(src, file), code);
  }
  return importProblems(manifest, readImports(src), rows);
}

const rows = [["top/"], ["left/", "right/"], ["errors.ts"]];

test("imports may run downwards, along a row, and in and out of a subfolder", () => {
  const files = {
    "index.ts": 'export * from "./top/a.js";',
    "top/a.ts": 'import "../left/a.js"; import "./inner/a.js"; import "node:fs"; import "parser/core";',
    "top/inner/a.ts": 'import "../b.js";',
    "top/b.ts": "",
    "left/a.ts": 'import "../right/a.js";',
    "right/a.ts": 'import "../errors.js"; // import "../top/a.js";',
    "errors.ts": "",
  };
  expect(problemsOf(files, rows)).toEqual([]);
});

test.each([
  'import { a } from "../top/a.js";',
  'import type { A } from "../top/a.js";',
  'export type { A } from "../top/a.js";',
  'export * as a from "../top/a.js";',
  'type A = import("../top/a.js").A;',
  'const load = () => import("../top/a.js");',
  'import a = require("../top/a.js");',
  'declare module "../top/a.js" {}',
])("%s in a lower row is an upward import", (code) => {
  expect(problemsOf({ "top/a.ts": "", "left/a.ts": code }, rows)).toEqual([
    "left/a.ts imports top/a.ts, which is above it",
  ]);
});

test("index.ts is above everything, also in a package without rows", () => {
  expect(problemsOf({ "index.ts": "", "a.ts": 'import "./index.js";', "b.ts": 'import "@proviso/sample";' })).toEqual([
    "b.ts imports @proviso/sample, which is neither a dependency nor a peer",
    "a.ts imports index.ts, which is above it",
  ]);
});

test("a package that only the tests have may not be imported", () => {
  expect(problemsOf({ "a.ts": 'import "@proviso/core"; import type { A } from "parser-tools";' })).toEqual([
    "a.ts imports parser-tools, which is neither a dependency nor a peer",
  ]);
});

test("files may not form a circle, even of types", () => {
  const files = { "top/a.ts": 'import type { B } from "./b.js";', "top/b.ts": 'import type { A } from "./a.js";' };
  expect(problemsOf(files, rows)).toEqual([
    "a circle of top/a.ts, top/b.ts\n  top/a.ts imports top/b.ts\n  top/b.ts imports top/a.ts",
  ]);
});

test.each([[rows], [undefined]])("folders may not form a circle, even if their files form none", (given) => {
  const files = { "left/a.ts": 'import "../right/a.js";', "right/a.ts": 'import "../left/b.js";', "left/b.ts": "" };
  expect(problemsOf(files, given)).toEqual([
    "a circle of left/, right/\n  left/a.ts imports right/a.ts\n  right/a.ts imports left/b.ts",
  ]);
});

test("a folder or a file without a row is an error", () => {
  expect(problemsOf({ "new/a.ts": "", "stray.ts": "" }, rows)).toEqual(["new/ has no row", "stray.ts has no row"]);
});

test("tests and their fixtures may import anything, but sources may not import them", () => {
  const files = {
    "index.ts": "",
    "left/a.test.ts": 'import "../index.js";',
    "left/a.test-d.ts": 'import "../index.js";',
    "testing/fixture.ts": 'import "../index.js";',
    "left/a.ts": 'import "../testing/fixture.js";',
  };
  expect(problemsOf(files, rows)).toEqual([
    "left/a.ts imports ../testing/fixture.js, which is not one of the package's sources",
  ]);
});
