// Writes each package's api.txt: what every entry point exports. With --check it fails if one is out of date instead.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript5";
import { compilerOptions, manifestOf, packages, root } from "./workspace.js";

/** Pairs of an import path and its declaration file. */
function entriesOf(name: string): [string, string][] {
  return Object.entries<{ types?: string }>(manifestOf(`packages/${name}`).exports).flatMap(([path, { types }]) => {
    if (!types) return [];
    const file = join(root, "packages", name, types);
    const stems = path.includes("*")
      ? readdirSync(dirname(file)).flatMap((one) => /^(.*)\.d\.ts$/.exec(one)?.[1] ?? [])
      : [""];
    return stems
      .sort()
      .map((stem): [string, string] => [
        `@proviso/${name}${path.slice(1).replace("*", stem)}`,
        file.replace("*", stem),
      ]);
  });
}

const program = ts.createProgram(
  packages.flatMap(entriesOf).map(([, file]) => file),
  compilerOptions,
);
const checker = program.getTypeChecker();

/** The name, and the members of an interface or class: a new option or method is a new promise too. */
function lineFor(exported: ts.Symbol): string {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const isValue =
    symbol.flags & ts.SymbolFlags.Value && !exported.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
  const members =
    symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class)
      ? checker.getDeclaredTypeOfSymbol(symbol).getProperties()
      : [];
  const names = members.map(({ name }) => name).filter((name) => !name.startsWith("~"));
  return `  ${isValue ? "" : "type "}${exported.name}${names.length > 0 ? ` { ${names.sort().join(", ")} }` : ""}`;
}

function listingOf([path, file]: [string, string]): string {
  const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile) as ts.Symbol;
  return `${path}\n${checker.getExportsOfModule(module).map(lineFor).sort().join("\n")}\n`;
}

for (const name of packages) {
  const file = join(root, "packages", name, "api.txt");
  const listing = entriesOf(name).map(listingOf).join("\n");
  if (!process.argv.includes("--check")) writeFileSync(file, listing);
  else if (existsSync(file) && readFileSync(file, "utf8") === listing)
    console.log(`@proviso/${name} matches its api.txt`);
  else {
    console.error(
      `The public API of @proviso/${name} changed. If that is meant, run "npm run api" and commit api.txt.`,
    );
    process.exitCode = 1;
  }
}
