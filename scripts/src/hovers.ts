// What an editor shows for the packages' exports, read from their built declarations.
import { join, relative } from "node:path";
import ts from "typescript5";
import { entriesOf } from "./entries.js";
import { compilerOptions, packages, root } from "./workspace.js";

interface Example {
  /** The file and line of its tag. */
  readonly place: string;
  readonly code: string;
  /** The name of a tag that follows it. An editor ends the example there, even if that was meant as a decorator. */
  readonly cutAt: string | undefined;
}

const entries = packages.flatMap(entriesOf);
const program = ts.createProgram(
  entries.map(({ declarations }) => declarations),
  compilerOptions,
);
const checker = program.getTypeChecker();

const isOurs = (node: ts.Node) => !relative(join(root, "packages"), node.getSourceFile().fileName).startsWith("..");

function placeOf(node: ts.Node): string {
  const file = node.getSourceFile();
  return `${relative(root, file.fileName)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}

/** Every named export, with the entry that has it. */
export const namedExports = entries.flatMap(({ specifier, declarations }) => {
  const module = checker.getSymbolAtLocation(program.getSourceFile(declarations) as ts.SourceFile) as ts.Symbol;
  return checker
    .getExportsOfModule(module)
    .filter(({ name }) => name !== "default")
    .map((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const isValue =
        !!(symbol.flags & ts.SymbolFlags.Value) && !exported.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
      return { name: exported.name, specifier, symbol, isValue };
    });
});

const commentOn = (node: ts.Node) => ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
const isExample = ({ tagName }: ts.JSDocTag) => tagName.text === "example";

function examplesIn(node: ts.Node): Example[] {
  const tags = ts.isJSDoc(node) ? (node.tags ?? []) : [];
  const own = tags.filter(isExample).map((tag) => ({
    place: placeOf(tag),
    code: (ts.getTextOfJSDocComment(tag.comment) ?? "").replace(/^```ts\n|\n```$/g, ""),
    cutAt: tags.find((other) => other.pos > tag.pos && !isExample(other))?.tagName.text,
  }));
  return [...own, ...node.getChildren().flatMap(examplesIn)];
}

/** The examples in all the declarations that an entry leads to. */
export const examples = program.getSourceFiles().filter(isOurs).flatMap(examplesIn);

/** An overload without a comment shows that of the first. */
const showsExample = ({ declarations = [] }: ts.Symbol) =>
  declarations.map(commentOn).every((comment, index) => (comment ? comment.tags?.some(isExample) : index > 0));

const isCallable = (symbol: ts.Symbol) => checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0;

/** Proviso's internal members start with `~`, and the compiler's name for one with a symbol as its key with `__@`. */
const publicMembersOf = (type: ts.Type) =>
  type.getProperties().filter(({ name, declarations }) => !/^(?:~|__@)/.test(name) && declarations?.every(isOurs));

/** What lacks an example: a value, a static method or a schema's method. Any other member needs only a comment. */
function gapsIn({ name, symbol, isValue }: (typeof namedExports)[number]): string[] {
  const type = isValue ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol);
  const hasMethodsToTeach = isValue || !!type.getProperty("~def");
  const members = publicMembersOf(type).flatMap((member) => {
    if (hasMethodsToTeach && isCallable(member))
      return showsExample(member) ? [] : `${name}.${member.name} has no @example`;
    return member.getDocumentationComment(checker).length > 0 ? [] : `${name}.${member.name} has no comment`;
  });
  if (isValue && !showsExample(symbol)) return [`${name} has no @example`, ...members];
  return symbol.getDocumentationComment(checker).length > 0 ? members : [`${name} has no comment`, ...members];
}

/** These entries are called by other packages and tools, not by applications. */
const FOR_TOOLS = /\/(?:adapter|codegen)$/;

/** The everyday exports, and their members, whose hovers do not teach. */
export const gaps = namedExports
  .filter(({ specifier }) => !FOR_TOOLS.test(specifier))
  .flatMap((exported) => gapsIn(exported).map((gap) => `${exported.specifier}: ${gap}`));
