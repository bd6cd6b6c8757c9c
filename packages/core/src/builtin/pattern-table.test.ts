import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { seeded } from "../testing/arbitraries.js";
import { withTable } from "./pattern-table.js";

test.each([
  [/^[A-Z]{2}-\d{4}$/, "AB-1234", "AB-123"],
  [/[a-z][\w.]*/, "a.b_1", "1a"],
  [/#[\da-f]{3,6}/i, "#FFa", "#1234567"],
  [/\$\d\$?/, "$1$", "$1$$"],
])("%s is decided without the regex engine", (expression, accepted, refused) => {
  const engine = vi.fn();
  expect([accepted, refused].map(withTable(expression, engine))).toEqual([true, false]);
  expect(engine).not.toHaveBeenCalled();
});

test.each([
  [/a|b/, "a"],
  [/(a)b/, "ab"],
  [/a+b/, "ab"],
  [/a+?/, "a"],
  [/\bab/, "ab"],
  [/\x61/, "a"],
  [/é/, "a"],
  [/\w+/, "é"],
  [/\w+/, "a".repeat(17)],
])("%s on %s is left to the regex engine", (expression, text) => {
  expect(withTable(expression, () => "engine")(text)).toBe("engine");
});

function compile(source, flags) {
  try {
    return new RegExp(source, flags);
  } catch {
    return fc.pre(false);
  }
}

test("every verdict is that of the regex engine", () => {
  const atoms = String.raw`a k A 1 - . \. \$ \\ \/ \d \W \s \n [a-k] [^a] [\]a] [\d-] [] [^] [[a]] [\b] \b \1 \k ] { } ^ $ | (a) é 😀`;
  const counts = ["", "", "", "", "", "?", "*", "+", "+?", "{0}", "{2}", "{1,}", "{0,2}", "{15}", "{2,17}", "{,2}"];
  const terms = fc.array(fc.tuple(fc.constantFrom(...atoms.split(" ")), fc.constantFrom(...counts)), { maxLength: 3 });
  const piece = fc.tuple(fc.constantFrom(..."aaakA1-.$\\/ \n\b]{éK😀"), fc.constantFrom(1, 1, 1, 1, 2, 15));
  const text = fc.array(piece, { maxLength: 3 }).map((all) => all.map(([one, times]) => one.repeat(times)).join(""));
  const flags = fc.constantFrom("", "", "u", "i", "iu", "s", "m", "gy", "v");
  const fromTable = { true: 0, false: 0 };
  fc.assert(
    fc.property(
      fc.boolean(),
      terms,
      flags,
      fc.array(text, { minLength: 40, maxLength: 40 }),
      (anchored, terms, flags, texts) => {
        const source = anchored ? `^${terms.flat().join("")}$` : terms.flat().join("");
        const expression = compile(source, flags);
        const whole = new RegExp(`^(?<![^])(?:${source})$(?![^])`, flags.replace("gy", ""));
        const decide = withTable(expression, () => undefined);
        for (const text of texts) {
          const verdict = decide(text);
          if (verdict === undefined) continue;
          expect([expression, text, verdict]).toEqual([expression, text, whole.test(text)]);
          fromTable[verdict]++;
        }
      },
    ),
    seeded(1500),
  );
  expect(Math.min(fromTable.true, fromTable.false)).toBeGreaterThan(500);
});
