// Writes each package's api.txt: what every entry point exports. With --check it fails if one is out of date instead.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript5";
import { type Entry, entriesOf } from "./entries.js";
import { compilerOptions, packages, root } from "./workspace.js";

const program = ts.createProgram(
  packages.flatMap(entriesOf).map(({ declarations }) => declarations),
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
  const isPublic = ({ valueDeclaration: declared }: ts.Symbol) =>
    !declared || !(ts.getCombinedModifierFlags(declared) & ts.ModifierFlags.Private);
  const names = members
    .filter(isPublic)
    .map(({ name }) => name)
    .filter((name) => !name.startsWith("~"));
  return `  ${isValue ? "" : "type "}${exported.name}${names.length > 0 ? ` { ${names.sort().join(", ")} }` : ""}`;
}

function listingOf({ specifier, declarations }: Entry): string {
  const module = checker.getSymbolAtLocation(program.getSourceFile(declarations) as ts.SourceFile) as ts.Symbol;
  return `${specifier}\n${checker.getExportsOfModule(module).map(lineFor).sort().join("\n")}\n`;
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
