import { expect, it } from "vitest";
import { fileSize } from "../files/index.js";
import * as p from "../index.js";
import { messages } from "../testing/harness.js";
import { expectVerdicts, refusal } from "../testing/verdicts.js";

it("counts code points, not UTF-16 units", () => {
  expectVerdicts(p.string(p.size({ min: 2, max: 3 })), "size", {
    accepts: ["ab", "abc", "😀😀", "😀😀😀", "\ud83d\ud83d"],
    refuses: ["", "a", "😀", "abcd", "😀😀😀a"],
  });
});

it("counts the elements or keys of every collection", () => {
  const sized = (count) => {
    const entries = Array.from({ length: count }, (_, index) => [index, index]);
    return [entries, new Set(entries), new Map(entries), Object.fromEntries(entries)];
  };
  expectVerdicts(p.unknown(p.size({ min: 1, max: 2 })), "size", {
    accepts: [1, 2].flatMap(sized),
    refuses: [0, 3].flatMap(sized),
  });
});

it("treats 0 as a bound", () => {
  expectVerdicts(p.string(p.size({ max: 0 })), "size", { accepts: [""], refuses: ["a"] });
});

it.each([
  [{ min: 1 }, "", "must have at least 1 character"],
  [{ max: 2 }, "abc", "must have at most 2 characters"],
  [{ min: 2, max: 2 }, [], "must have exactly 2 items"],
  [{ max: 1 }, [1, 2], "must have at most 1 item"],
  [{ min: 1, max: 3 }, [], "must have between 1 and 3 items"],
])("names only the bounds in %j", (bounds, value, message) => {
  expect(messages(p.unknown(p.size(bounds)), value)).toEqual([message]);
});

it.each([
  ["size", p.size, "ab"],
  ["fileSize", fileSize, new File(["ab"], "a")],
])("gives a template both bounds of a one-sided %s", (_, bounded, value) => {
  const message = "{min} to {max}";
  const schema = p.unknown(bounded({ max: 1, message }), bounded({ min: 3, message }));
  expect(messages(schema, value)).toEqual(["0 to 1", "3 to ∞"]);
});

it("refuses impossible bounds", () => {
  expect(refusal(() => p.size({}))).toBe("Constraint size: give it min, max or both");
  for (const bounds of [{ min: 3, max: 2 }, { min: -1 }, { max: -1 }]) {
    expect(refusal(() => p.size(bounds))).toBe("Constraint size: keep 0 <= min <= max");
  }
});
