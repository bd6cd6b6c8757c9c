import { expect, it } from "vitest";
import * as p from "../index.js";
import { messages } from "../testing/harness.js";
import { expectVerdicts, refusal } from "../testing/verdicts.js";

const Password = p.string(p.strongPassword());

it("wants eight code points and four classes, in any script", () => {
  expectVerdicts(Password, "strongPassword", {
    accepts: ["aB3$efgh", "пАроль 12", "aB3😀😀😀😀😀"],
    refuses: ["aB3$efg", "aB3😀😀😀😀", "AB3$EFGH", "ab3$efgh", "aBc$efgh", "aB3déf漢h"],
  });
});

it("names what each password is missing, and never the password", () => {
  expect(["", "abcdefg!", "aB3$"].flatMap((value) => messages(Password, value))).toEqual([
    "must have at least 8 characters, a lowercase letter, an uppercase letter, a digit, and a symbol",
    "must have an uppercase letter and a digit",
    "must have at least 8 characters",
  ]);
});

it("lets the length be set and classes be switched off", () => {
  const schema = p.string(p.strongPassword({ minLength: 3, uppercase: false, symbol: false }));
  expectVerdicts(schema, "strongPassword", { accepts: ["ab1"], refuses: ["a1", "abc"] });
  expect(refusal(() => p.strongPassword({ minLength: 0 }))).toBe(
    "Constraint strongPassword: keep minLength at 1 or more",
  );
});
