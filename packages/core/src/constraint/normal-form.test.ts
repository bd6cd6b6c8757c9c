import fc from "fast-check";
import { expect, it, vi } from "vitest";
import * as p from "../index.js";

const FORMS = ["NFC", "NFD", "NFKC", "NFKD"];
const normalized = (text, form) => p.validate(p.string(p.normalize(form)), text).value;
const MARKS = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code)).filter((one) =>
  /\p{M}/u.test(one),
);

it.each(FORMS)("%s of every mark there is, in either order, is the runtime's", (form) => {
  for (const marks of [MARKS, MARKS.toReversed()]) {
    const text = `a${marks.join("")}`;
    expect(normalized(text, form)).toBe(text.normalize(form));
  }
});

it("gives the runtime's result for long runs of marks among letters", () => {
  const letter = fc.constantFrom(..."aeşǖᾷ각ﬁｶ\n😀", "\u1100", "\u1161", "\u11a8", "\ud800", "\u{16d63}", "\u0dd9");
  const mark = fc.constantFrom(
    ..."\u0301\u0308\u0316\u0323\u0327\u0334\u0344\u0345\u0f73\u0dcf\uff9e\u{16d67}\u{1611e}",
  );
  const run = fc.tuple(fc.array(letter), fc.array(mark, { maxLength: 120, size: "max" }));
  fc.assert(
    fc.property(fc.array(run), fc.constantFrom(...FORMS), (runs, form) => {
      const text = runs.flat(2).join("");
      return normalized(text, form) === text.normalize(form);
    }),
    { seed: 1, numRuns: 500 },
  );
});

it.each([
  ["marks out of order", "\u0301\u0316"],
  ["letters that decompose to marks", "\u0301\uff9e"],
  ["vowel signs that compose with each other", "\u{16d67}"],
])("leaves the runtime no long run of %s to work on", (_, unit) => {
  const native = vi.spyOn(String.prototype, "normalize");
  normalized(`a${unit.repeat(2000)}`, "NFKC");
  const long = native.mock.contexts.filter((text) => text.length > 300);
  native.mockRestore();
  expect(long.filter((text) => text.normalize("NFKD") !== text || text.includes("\u{16d67}"))).toEqual([]);
});
