type NormalForm = "NFC" | "NFD" | "NFKC" | "NFKD";

/**
 * More marks in a row than any language writes. Four letters behave as marks: two half-width sound marks, which
 * decompose to marks, and two vowel signs of Kirat Rai, which compose with each other.
 */
const MANY_MARKS = /[\p{M}\uff9e\uff9f\u{16d67}\u{16d68}]{32}/u;
const PIECE = /.{1,32}/gsu;

/** Whether two decomposed characters are marks that normalising would exchange. */
const areOutOfOrder = (first: string, second: string) => (first + second).normalize("NFD") !== first + second;

/** Ranks the characters that have a combining class. JavaScript shows a class only in what it exchanges. */
function ranksOf(characters: readonly string[]): Map<string, number> {
  // U+0334 is of the lowest class, and U+0345 of the highest.
  const marks = [...new Set(characters)].filter((one) => areOutOfOrder(one, "\u0334") || areOutOfOrder("\u0345", one));
  marks.sort((a, b) => Number(areOutOfOrder(a, b)) - Number(areOutOfOrder(b, a)));
  let rank = 0;
  return new Map(marks.map((mark, at) => [mark, areOutOfOrder(mark, marks[at - 1] ?? mark) ? ++rank : rank]));
}

/** Decomposes the text, sorts each run of marks into a bucket for each class, and composes a short stretch at a time. */
function inSteps(text: string, form: NormalForm): string {
  const characters = [...text.replace(PIECE, (piece) => piece.normalize(form.replace("C", "D")))];
  const ranks = ranksOf(characters);
  let done = "";
  let stretch = "";
  let buckets: string[] = [];
  for (const character of characters) {
    const rank = ranks.get(character);
    if (rank !== undefined) {
      buckets[rank] = (buckets[rank] ?? "") + character;
      continue;
    }
    stretch += buckets.join("");
    buckets = [];
    if (stretch.length > 256) {
      const normal = [...stretch.normalize(form)];
      // Only the last character can still compose with the next.
      stretch = normal.pop() ?? "";
      done += normal.join("");
    }
    stretch += character;
  }
  return done + (stretch + buckets.join("")).normalize(form);
}

/** `text.normalize(form)`, which by itself takes quadratic time to order or compose a long run of marks. */
export const inNormalForm = (text: string, form: NormalForm): string =>
  MANY_MARKS.test(text) ? inSteps(text, form) : text.normalize(form);
