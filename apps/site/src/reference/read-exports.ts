import ts from "typescript5";
import { toMarkdown } from "./doc-comment.js";

export interface Documented {
  readonly name: string;
  /** Each comment, as Markdown, with the declarations that it is about. */
  readonly forms: readonly { readonly comment: string; readonly signature: string }[];
}

export interface Export extends Documented {
  readonly kind: "Functions" | "Constraints" | "Classes" | "Values" | "Types";
  readonly members: readonly Documented[];
}

const printer = ts.createPrinter({ removeComments: true });

const print = (node: ts.Node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, "")
    .replace(/import\("[^"]+"\)\./g, "")
    .replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2));

/** A name that starts with `~` or `#` is the library's own. */
const isPublic = ({ name, valueDeclaration }: ts.Symbol) =>
  !/^(~|#|__)/.test(name) &&
  !(
    valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier
  );

function signatureOf(declaration: ts.Declaration): string {
  if (ts.isVariableDeclaration(declaration)) return `const ${print(declaration)};`;
  if (!ts.isInterfaceDeclaration(declaration) && !ts.isClassDeclaration(declaration)) return print(declaration);
  // Named members are listed apart, each with its comment.
  const unnamed = [...declaration.members].filter(({ name }) => !name).map((member) => `  ${print(member)}\n`);
  const { factory } = ts;
  const { modifiers, name, typeParameters, heritageClauses } = declaration;
  const bare = ts.isClassDeclaration(declaration)
    ? factory.updateClassDeclaration(declaration, modifiers, name, typeParameters, heritageClauses, [])
    : factory.updateInterfaceDeclaration(declaration, modifiers, declaration.name, typeParameters, heritageClauses, []);
  const head = print(Object.assign(bare, { parent: declaration.parent })).replace(/\s*\{\s*\}$/, "");
  return unnamed.length > 0 ? `${head} {\n${unnamed.join("")}}` : head;
}

function documented(name: string, { declarations = [] }: ts.Symbol): Documented {
  const signatures = new Map<string, string[]>();
  let comment = "";
  for (const declaration of declarations) {
    // An overload without a comment goes with the one before it.
    const own = ts.getJSDocCommentsAndTags(declaration).findLast(ts.isJSDoc);
    if (own) comment = toMarkdown(own.getText());
    signatures.set(comment, [...(signatures.get(comment) ?? []), signatureOf(declaration)]);
  }
  const forms = [...signatures].map(([text, all]) => ({ comment: text, signature: all.join("\n\n") }));
  // The everyday overload is often declared last, and has the fullest comment.
  return { name, forms: forms.sort((a, b) => b.comment.length - a.comment.length) };
}

/** Gives a function that reads what one of these declaration files exports. */
export function exportReader(files: readonly string[]): (file: string) => Export[] {
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, strict: true, types: [] });
  const checker = program.getTypeChecker();
  const isOurs = (node: ts.Node) => !node.getSourceFile().fileName.includes("/node_modules/");

  function kindOf(symbol: ts.Symbol): Export["kind"] {
    if (symbol.flags & ts.SymbolFlags.Class) return "Classes";
    if (!(symbol.flags & ts.SymbolFlags.Value)) return "Types";
    const type = checker.getTypeOfSymbol(symbol);
    if (type.getCallSignatures().length === 0) return "Values";
    return type.getProperty("definition") ? "Constraints" : "Functions";
  }

  function membersOf(symbol: ts.Symbol): ts.Symbol[] {
    if (!(symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class))) return [];
    const statics = symbol.flags & ts.SymbolFlags.Class ? checker.getTypeOfSymbol(symbol).getProperties() : [];
    return [...statics, ...checker.getDeclaredTypeOfSymbol(symbol).getProperties()].filter(
      (member) => isPublic(member) && member.declarations?.some(isOurs),
    );
  }

  return (file) => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${file} is missing: build the packages first`);
    return checker.getExportsOfModule(module).map((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      return {
        ...documented(exported.name, symbol),
        kind: kindOf(symbol),
        members: membersOf(symbol).map((member) => documented(member.name, member)),
      };
    });
  };
}
