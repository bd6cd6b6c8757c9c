// Type-checks the `ts` samples of each page as one module, and runs the pages that state a result with `// =>`.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript5";
import { withAssertions } from "./stated-results.js";
import { compilerOptions, root, run } from "./workspace.js";

/** The page's code, with all else blanked, so that line numbers stay those of the page. */
function codeOf(markdown: string): string {
  let fence: string | undefined;
  const lines = markdown.split("\n").map((line) => {
    if (!line.startsWith("```")) return fence === "ts" ? line : "";
    fence = fence === undefined ? line.slice(3) : undefined;
    return "";
  });
  return lines.join("\n");
}

function brokenLinks(page: string, markdown: string): string[] {
  const targets = [...markdown.matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map(([, target]) => target as string);
  return targets
    .filter((target) => !existsSync(join(root, dirname(page), target)))
    .map((target) => `${page}: no ${target}`);
}

const folder = join(root, "scripts/.samples");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);

const pages = run(root, ["git", "ls-files", "--cached", "--others", "--exclude-standard", "*.md", ":!*.api.md"])
  .trim()
  .split("\n")
  .map((page) => {
    const markdown = readFileSync(join(root, page), "utf8");
    return { page, markdown, code: codeOf(markdown), file: join(folder, page.replaceAll("/", "_")) };
  });
const sampled = pages.filter(({ code }) => code.trim());
for (const { file, code } of sampled) writeFileSync(`${file}.mts`, code);

/** Nest needs the older decorators, and the other pages are checked with the standard ones. */
const usesNest = (code: string) => code.includes('from "@nestjs/');
const programs = [false, true].map((experimentalDecorators) =>
  ts.createProgram(
    sampled.filter(({ code }) => usesNest(code) === experimentalDecorators).map(({ file }) => `${file}.mts`),
    { ...compilerOptions, experimentalDecorators, noEmit: true },
  ),
);
const problems = [
  ...pages.flatMap(({ page, markdown }) => brokenLinks(page, markdown)),
  ...programs
    .flatMap((program) => ts.getPreEmitDiagnostics(program))
    .map((problem) => ts.formatDiagnostic(problem, ts.createCompilerHost(compilerOptions))),
];

const stating = sampled.filter(({ code }) => code.includes("// =>"));
for (const { page, file, code } of stating) {
  try {
    writeFileSync(
      `${file}.mjs`,
      ts.transpile(withAssertions(page, code), { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 }),
    );
    run(folder, [process.execPath, `${file}.mjs`]);
  } catch (error) {
    problems.push(`${page}: ${error}`);
  }
}

for (const problem of problems) console.error(problem);
console.log(`${sampled.length} pages type-checked, ${stating.length} run, ${problems.length} problems`);
process.exitCode = problems.length > 0 || stating.length === 0 ? 1 : 0;
