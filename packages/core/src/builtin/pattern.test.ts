import { expect, it } from "vitest";
import * as p from "../index.js";
import { codes } from "../testing/harness.js";
import { expectVerdicts, refusal } from "../testing/verdicts.js";

it.each([
  ["a|ab", ["a", "ab"], ["abc", "xa", "a\n", ""]],
  [/\d+/, ["12"], ["12a", "a12"]],
  [/[a-z]+/i, ["aB"], ["a1"]],
  [/^a$/m, ["a"], ["a\nb", "b\na", "a\n"]],
  [/a*/mu, ["", "aa"], ["😀", "b😀"]],
  [/(a)\1/, ["aa"], ["ab"]],
  ["\\p{L}.", ["é😀"], ["p{L}x"]],
  ["[a-z]+\\_\\d", ["a_1"], ["a1"]],
])("matches the whole value against %s", (value, accepts, refuses) => {
  expectVerdicts(p.string(p.pattern(value)), "pattern", { accepts, refuses });
});

it.each([
  ["\\Aab\\z", ["Aabz"], ["ab"]],
  ["[a-z&&[^aeiou]]", ["b]"], ["b"]],
  ["\\p{Alpha}", ["é"], ["1"]],
  ["\\Qa.b\\E", ["QaxbE"], ["a.b"]],
])("reads Java's %s as JavaScript does", (value, accepts, refuses) => {
  expectVerdicts(p.string(p.pattern(value)), "pattern", { accepts, refuses });
});

it.each([/\d/, /\d/g, /\d/y, "\\d"])("finds %s anywhere when partial, and keeps no state", (value) => {
  expectVerdicts(p.string(p.pattern(value, { partial: true })), "pattern", {
    accepts: ["1", "1", "a1b", "1"],
    refuses: ["ab"],
  });
});

it.each(["(", "a)(b", "\\p{Nope}", 5])("refuses %s as an expression", (value) => {
  expect(refusal(() => p.pattern(value))).toBe(
    `Constraint pattern: ${value} is not a regular expression: mend its syntax`,
  );
});

it("asks for an expression", () => {
  expect(refusal(() => p.pattern())).toBe("Constraint pattern: mend its attributes (value: is required)");
});

it("reports a value that exhausts the regex engine", () => {
  expect(codes(p.string(p.pattern(/(?:(a)|(b))*/)), `${"ab".repeat(5e6)}!`)).toEqual(["pattern"]);
});
