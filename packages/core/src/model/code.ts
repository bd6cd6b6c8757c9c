/**
 * What the `js` template takes. A string or number becomes a literal, never code. A list is its items one after
 * another, and false or undefined is nothing. A function or any other object is passed by reference.
 */
export type Piece = string | number | false | undefined | object;

// Not `instanceof`, since a kind's emitter may belong to another copy of core.
const isCode = (piece: unknown): piece is Code => (piece as Code)["~piece"] === "code";
const isVariable = (piece: object): piece is Variable => (piece as Variable)["~piece"] === "variable";

/** A piece of generated source. Only the `js` template makes one, so no other text can get in. */
export interface Code {
  readonly "~piece": "code";
  readonly text: TemplateStringsArray;
  readonly pieces: readonly Piece[];
}

/** A variable of generated code. It gets a number after its name, so that two never clash. */
export class Variable {
  readonly "~piece" = "variable";
  readonly name: string;
  /** What it holds from the start, if anything. */
  declare readonly reference?: object;

  constructor(name: string) {
    this.name = name;
  }
}

/** Something that is passed by reference, under a name that tells a reader of the source what it is. */
export const named = (name: string, reference: object): Variable => Object.assign(new Variable(name), { reference });

export const js = (text: TemplateStringsArray, ...pieces: Piece[]): Code => ({ "~piece": "code", text, pieces });

export const joined = (pieces: readonly Piece[], separator: Code): Piece[] =>
  pieces.map((piece, index) => [index > 0 && separator, piece]);

/** The source of some code, and the values that it refers to, by their names in it. */
function print(code: Code): [source: string, references: Map<string, object>] {
  const names = new Map<object, string>();
  const references = new Map<string, object>();

  function nameOf(piece: { readonly name?: unknown }): string {
    const reference = isVariable(piece) ? piece.reference : piece;
    let name = names.get(reference ?? piece);
    if (!name) {
      // A name only helps the reader, so any but a plain word is left out.
      const word = typeof piece.name === "string" && /^[a-z]+$/i.test(piece.name) ? piece.name : "given";
      name = word + names.size;
      names.set(reference ?? piece, name);
      if (reference) references.set(name, reference);
    }
    return name;
  }

  function textOf(piece: Piece): string {
    if (piece === false || piece === undefined) return "";
    if (isCode(piece)) return piece.text.reduce((text, next, at) => text + textOf(piece.pieces[at - 1]) + next);
    if (Array.isArray(piece)) return piece.map(textOf).join("");
    return Object(piece) === piece ? nameOf(piece as object) : JSON.stringify(piece);
  }

  return [textOf(code), references];
}

/**
 * Evaluates an expression, or gives undefined if the runtime forbids that. Its references are constants around it, which
 * lets V8 inline the functions among them.
 */
export function evaluate(expression: Code): unknown {
  const [source, references] = print(expression);
  // V8 shares type feedback between equal sources, which would keep it from inlining either's validators.
  const unique = Math.random();
  // A function in parentheses is compiled at once, and not skimmed first and read again at its call.
  const constants = [...references.keys()].map((name, at) => `const ${name} = references[${at}];`);
  const body = `"use strict"; ${unique}; ${constants.join("")} return (${source})`;
  try {
    return new Function("references", body)([...references.values()]);
  } catch (error) {
    // Runtimes refuse with errors of several kinds, but never with these.
    if (error instanceof SyntaxError || error instanceof RangeError) throw error;
    return undefined;
  }
}
