import ts from "typescript5";
import type { Plugin } from "vitest/config";

const DIALECTS: Readonly<Record<string, ts.CompilerOptions>> = {
  standard: { useDefineForClassFields: true },
  experimental: { experimentalDecorators: true, useDefineForClassFields: true },
  "experimental-with-assigned-fields": { experimentalDecorators: true, useDefineForClassFields: false },
};

const suiteFor = (file: string, dialect: string) =>
  `describe("${dialect} decorators", async () => { await import(${JSON.stringify(`${file}?dialect=${dialect}`)}); });`;

/** Runs each `*.decorators.test.ts` once for each way in which TypeScript compiles decorators and fields. */
export const inEachDecoratorDialect = (): Plugin => ({
  name: "decorator-dialects",
  enforce: "pre",
  transform(source, id) {
    const [file = "", query] = id.split("?");
    if (!file.endsWith(".decorators.test.ts")) return undefined;
    const dialect = DIALECTS[new URLSearchParams(query).get("dialect") ?? ""];
    if (!dialect) {
      const suites = Object.keys(DIALECTS).map((name) => suiteFor(file, name));
      return { code: ['import { describe } from "vitest";', ...suites].join("\n"), map: null };
    }
    const { outputText, sourceMapText } = ts.transpileModule(source, {
      fileName: file,
      compilerOptions: { ...dialect, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext, sourceMap: true },
    });
    return { code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ""), map: sourceMapText ?? null };
  },
});
