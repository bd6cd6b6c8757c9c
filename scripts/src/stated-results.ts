import ts from "typescript5";

const STATED = /^\s*\/\/ =>(.*(?:\n\/\/(?! =>| @ts-).*)*)/;

/** Turns `expression; // => literal` into an assertion. The clone lets a plain literal stand for any object. */
export function withAssertions(page: string, code: string): string {
  const source = ts.createSourceFile(page, code, ts.ScriptTarget.Latest);
  let result = code;
  let found = 0;
  for (const statement of source.statements.filter(ts.isExpressionStatement).reverse()) {
    const literal = STATED.exec(code.slice(statement.end))?.[1]?.replaceAll("\n//", " ");
    if (!literal) continue;
    found++;
    const assertion = `sameAs(structuredClone(${statement.expression.getText(source)}), ${literal});`;
    result = result.slice(0, statement.getStart(source)) + assertion + result.slice(statement.end);
  }
  if (found !== code.split("// =>").length - 1) throw new Error(`${page}: a "// =>" follows no top-level expression`);
  return `import { deepStrictEqual as sameAs } from "node:assert";${result}`;
}
