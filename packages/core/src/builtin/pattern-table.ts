/** Starting the regex engine costs about as much as looking this many characters up, so longer text goes to it. */
const POSITIONS = 16;

/** What stands for exactly one character (a class, an escape or a literal), and how often it repeats. */
const TERM = /(\[(?:\\.|[^\\\]])+\]|\\[dDsSwW\W]|[^\\^$|?*+()[\]{}])(?:([?*+])|\{(\d+)(,\d*)?\})?/gy;

const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

/** A pattern that allows each position its own characters, whatever stands at the others. */
interface Table {
  /** By ASCII code: a bit for each of the first positions, set if the character may stand there. */
  readonly allowed: Uint16Array;
  readonly min: number;
}

function countsOf([, , sign, least = "1", comma]: RegExpMatchArray): [min: number, max: number] {
  if (sign) return [sign === "+" ? 1 : 0, sign === "?" ? 1 : Infinity];
  return [+least, comma ? +(comma.slice(1) || Infinity) : +least];
}

/** Only a row of single characters has one, and only if no count but the last can vary: `[A-Z]{2}-\d{4,6}`. */
function tableOf({ source, flags }: RegExp): Table | undefined {
  // Classes nest under the flag `v`, and a quantifier takes half a surrogate pair or all of it, depending on `u`.
  if (flags.includes("v") || /[^ -~]/.test(source)) return undefined;
  const row = source.replace(/^\^/, "");
  const terms = [...row.matchAll(TERM)];
  if (!/^\$?$/.test(row.slice(terms.reduce((length, [term]) => length + term.length, 0)))) return undefined;
  const allowed = new Uint16Array(ASCII.length);
  let [min, max] = [0, 0];
  for (const term of terms) {
    if (min !== max) return undefined;
    const start = min;
    const [least, most] = countsOf(term);
    min += least;
    max += most;
    const bits = 2 ** Math.min(max, POSITIONS) - 2 ** Math.min(start, POSITIONS);
    // The engine says what the term matches, so that its syntax and flags are not read twice.
    const one = new RegExp(term[1] as string, flags.replace(/[gy]/g, ""));
    for (const [code, character] of ASCII.entries())
      if (one.test(character)) allowed[code] = (allowed[code] as number) | bits;
  }
  return { allowed, min };
}

/** Speeds up `matches`, which matches a whole text against `expression`, on short ASCII text and simple patterns. */
export function withTable(expression: RegExp, matches: (text: string) => boolean): (text: string) => boolean {
  const table = tableOf(expression);
  if (!table) return matches;
  const { allowed, min } = table;
  return (text) => {
    const { length } = text;
    if (length > POSITIONS) return matches(text);
    let at = 0;
    // Four at a time, since V8 spends as much on a turn of the loop as on a character.
    for (; at + 3 < length; at += 4) {
      const a = text.charCodeAt(at);
      const b = text.charCodeAt(at + 1);
      const c = text.charCodeAt(at + 2);
      const d = text.charCodeAt(at + 3);
      if ((a | b | c | d) > 127) return matches(text);
      const first = (allowed[a] as number) & ((allowed[b] as number) >> 1);
      const second = ((allowed[c] as number) >> 2) & ((allowed[d] as number) >> 3);
      if ((((first & second) >> at) & 1) === 0) return false;
    }
    for (; at < length; at++) {
      const code = text.charCodeAt(at);
      if (code > 127) return matches(text);
      if ((((allowed[code] as number) >> at) & 1) === 0) return false;
    }
    return length >= min;
  };
}
