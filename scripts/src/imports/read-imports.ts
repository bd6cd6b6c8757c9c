import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import ts from "typescript5";

/** Each source file of a package, by its path below `src`, with the specifiers that it imports. */
export type Imports = ReadonlyMap<string, readonly string[]>;

const SOURCE = /\.[cm]?tsx?$/;
const TEST = /(?:^|\/)testing\/|\.test(?:-d)?\.[cm]?tsx?$/;

/** The module that a node names, in any of the ways to import a value or a type. */
function moduleNamedBy(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return node.argument.literal;
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) return node.arguments[0];
  if (ts.isExternalModuleReference(node)) return node.expression;
  return ts.isModuleDeclaration(node) ? node.name : undefined;
}

function specifiersIn(file: string): string[] {
  const specifiers = new Set<string>();
  const visit = (node: ts.Node): void => {
    const module = moduleNamedBy(node);
    if (module && ts.isStringLiteralLike(module)) specifiers.add(module.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest));
  return [...specifiers];
}

/** Reads a package's `src` folder, leaving out tests and `testing` folders. */
export function readImports(src: string): Imports {
  const files = readdirSync(src, { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll(sep, "/"))
    .filter((file) => SOURCE.test(file) && !TEST.test(file))
    .sort();
  return new Map(files.map((file) => [file, specifiersIn(join(src, file))]));
}
