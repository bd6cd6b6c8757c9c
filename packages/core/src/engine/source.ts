/** A piece of generated source. Only the functions here make one, so no other text can get in. */
export class Source {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type Piece = Source | string | number | readonly Piece[];

function textOf(piece: Piece): string {
  if (piece instanceof Source) return piece.text;
  return typeof piece === "object" ? piece.map(textOf).join("") : JSON.stringify(piece);
}

/** A template that quotes by default: an inserted string becomes a string literal, never code. */
export const js = (strings: TemplateStringsArray, ...pieces: Piece[]): Source =>
  new Source(strings.reduce((text, next, index) => text + textOf(pieces[index - 1] as Piece) + next));

export const joined = (pieces: readonly Piece[], separator: Source): Source =>
  new Source(pieces.map(textOf).join(separator.text));

/** One generated function: its variable names, and the values that it is given by reference. */
export class Unit {
  private readonly references = new Map<unknown, Source>();
  private names = 0;

  name(): Source {
    return new Source(`v${this.names++}`);
  }

  refer(value: unknown): Source {
    if (!this.references.has(value)) this.references.set(value, this.name());
    return this.references.get(value) as Source;
  }

  /** Evaluates an expression. The references are constants around it, which lets V8 inline the functions among them. */
  evaluate(expression: Source): unknown {
    // V8 shares type feedback between equal sources, which would keep it from inlining either's validators.
    const unique = Math.random();
    const body = js`"use strict";${unique};const[${joined([...this.references.values()], js`,`)}]=r;return ${expression}`;
    return new Function("r", body.text)([...this.references.keys()]);
  }
}
