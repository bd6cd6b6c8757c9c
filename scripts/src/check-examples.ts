// Type-checks each `@example` as a module of its own, runs those that state a result with `// =>`, and fails for an
// everyday export that has none. All that an example may leave out is its imports of Proviso's named exports.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript5";
import { examples, gaps, namedExports } from "./hovers.js";
import { withAssertions } from "./stated-results.js";
import { compilerOptions, root } from "./workspace.js";

const specifiers = new Map(namedExports.map(({ name, specifier }) => [name, specifier]));

function withImports(code: string): string {
  const imports = [...new Set(code.match(/\w+/g))]
    .filter((word) => specifiers.has(word))
    .map((name) => `import { ${name} } from "${specifiers.get(name)}";`);
  return `${imports.join("")}export {};\n${code}\n`;
}

const folder = join(root, "scripts/.samples/examples");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });

const samples = examples.map(({ place, code }, index) => ({
  place,
  code: withImports(code),
  file: join(folder, `${index}`),
}));
for (const { file, code } of samples) writeFileSync(`${file}.mts`, code);

const problems = [
  ...gaps,
  ...examples.filter(({ code }) => !code.trim()).map(({ place }) => `${place}: the example is empty`),
  ...examples
    .filter(({ cutAt }) => cutAt)
    .map(
      ({ place, cutAt }) =>
        `${place}: @${cutAt} ends the example. Put a tag before it, and no space before a decorator`,
    ),
];

// Nest needs the older decorators, and the other examples are checked with the standard ones.
for (const experimentalDecorators of [false, true]) {
  const chosen = samples.filter(({ code }) => code.includes('from "@nestjs/') === experimentalDecorators);
  const program = ts.createProgram(
    chosen.map(({ file }) => `${file}.mts`),
    { ...compilerOptions, experimentalDecorators, noEmit: true },
  );
  for (const { place, file } of chosen) {
    for (const { messageText } of ts.getPreEmitDiagnostics(program, program.getSourceFile(`${file}.mts`))) {
      problems.push(`${place}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`);
    }
  }
}

const stating = samples.filter(({ code }) => code.includes("// =>"));
for (const { place, file, code } of stating) {
  try {
    const options = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
    writeFileSync(`${file}.mjs`, ts.transpile(withAssertions(place, code), options));
    await import(pathToFileURL(`${file}.mjs`).href);
  } catch (error) {
    problems.push(`${place}: ${error}`);
  }
}

for (const problem of problems) console.error(problem);
console.log(`${samples.length} examples type-checked, ${stating.length} run, ${problems.length} problems`);
process.exitCode = problems.length > 0 || stating.length === 0 ? 1 : 0;
