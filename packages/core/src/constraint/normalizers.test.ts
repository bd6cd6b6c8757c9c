import { expect, test } from "vitest";
import * as p from "../index.js";
import { codes, thrownBy } from "../testing/harness.js";

test.each([
  [p.trim(), " \tA b\n", "A b"],
  [p.toLowerCase(), "ÄI", "äi"],
  [p.toUpperCase(), "äi", "ÄI"],
  [p.normalize(), "e\u0301", "\u00e9"],
  [p.normalize("NFKC"), "ﬁ", "fi"],
  [p.normalizeWith((text) => text.replaceAll(" ", "")), "a b c", "abc"],
])("%#: a normaliser changes the output", (normalizer, text, output) => {
  expect(p.assertValid(p.string(normalizer), text)).toBe(output);
});

test("normalisers run in order, before every constraint and in every group", () => {
  const Other = p.group("Other", { extends: [] });
  const schema = p.string(p.size({ max: 2 }), p.trim()).with(p.normalizeWith((text) => `${text}!`));
  expect(p.assertValid(schema, " a ")).toBe("a!");
  expect(p.assertValid(schema, " abc ", { groups: [Other] })).toBe("abc!");
  expect(p.validate(schema, " ab ").violations.map(({ code, value }) => [code, value])).toEqual([["size", "ab!"]]);
  expect(codes(schema, 5)).toEqual(["type"]);
});

test("they run before an enum is compared, in a union too", () => {
  const Size = p.enumOf(["S", "M"], p.trim(), p.toUpperCase());
  expect(p.assertValid(Size, " m")).toBe("M");
  expect(p.assertValid(p.union([Size, p.literal("s")]), "s")).toBe("S");
  expect(p.assertValid(p.lazy(() => Size).optional(), "s")).toBe("S");
});

test("after emptyAsAbsent the value is optional, gets its default, or is required", () => {
  const text = p.string(p.trim(), p.emptyAsAbsent(), p.size({ min: 2 }));
  const length = text.transform((value) => value.length);
  const schema = p.object({
    a: text.optional(),
    b: text.default(" hi "),
    c: length.optional(),
    d: length.default("abc"),
  });
  expect(p.assertValid(schema, { a: " ", b: " ", c: " ", d: " " })).toStrictEqual({ b: "hi", d: 3 });
  expect(codes(text, "  ")).toEqual(["required"]);
  expect(p.assertValid(p.string(p.emptyAsAbsent()).default(""), "")).toBe("");
  expect(p.assertValid(p.object({ text, length }).partial(), { text: " ", length: "" })).toStrictEqual({});
});

test("a normaliser belongs on a string", () => {
  const composed = p.defineConstraint({ name: "tidy", composedOf: () => [p.trim(), p.notBlank()] });
  expect(() => composed()).toThrow("trim() is a normaliser: put it on the string itself");
  expect(() => p.integer(p.trim())).toThrow("trim() goes on a string");
  expect(() => p.string().transform(String).with(p.trim())).toThrow("write .pipe(string(…))");
  expect(() => p.normalize("nfc")).toThrow(p.DefinitionError);
});

test("a function that throws, or returns no text, is the server's fault", () => {
  const cause = new Error("secret");
  const fail = () => {
    throw cause;
  };
  const error = thrownBy(() => p.validate(p.string(p.normalizeWith(fail)), "a"));
  expect([error.name, error.cause, error.message.includes("secret")]).toEqual(["ValidatorError", cause, false]);
  expect(() => p.validate(p.string(p.normalizeWith(async () => fail())), "a")).toThrow("must return a string");
});
