import { expect, test } from "vitest";
import * as p from "../index.js";
import { codes } from "../testing/harness.js";

const coerce = { coerce: true };

test.each([
  [p.number(), " -1.5 ", -1.5],
  [p.number(), ".5", 0.5],
  [p.number(), "1e3", 1000],
  [p.integer(), "+007", 7],
  [p.integer(), 3, 3],
  [p.bigint(), "9007199254740993", 9007199254740993n],
  ...["true", "1", "ON", "Yes"].map((text) => [p.boolean(), text, true]),
  ...["False", "0", "off", "NO"].map((text) => [p.boolean(), text, false]),
  [p.enumOf([1, 2]), "2", 2],
  [p.enumOf([1, "1"]), "1", "1"],
  [p.literal(false), "off", false],
  [p.array(p.integer()), "1", [1]],
  [p.set(p.integer()), ["1", "2"], new Set([1, 2])],
  [p.union([p.integer(), p.string()]), "1", 1],
  [p.variant("v", [p.object({ v: p.literal(1) })]), { v: "1" }, { v: 1 }],
  [p.string(), "", ""],
  [p.string(), " 1 ", " 1 "],
  [p.string().optional(), "", undefined],
  [p.integer().default(20), "", 20],
  [p.array(p.string()).default([]), "", []],
  [p.date().optional(), "", undefined],
  [p.file().optional(), new File([], ""), undefined],
])("%#: text is bound to its schema's type", (schema, text, value) => {
  expect(p.assertValid(schema, text, coerce)).toStrictEqual(value);
});

test.each([
  ...["0x10", "1,5", " ", "Infinity", "1e999", "1 2", "١"].map((text) => [p.number(), text]),
  [p.integer(), "1.5"],
  [p.bigint(), "1.0"],
  [p.boolean(), "y"],
  [p.integer(), ["4", "5"]],
  [p.string(), ["a", "b"]],
])("%#: text that is not of the type is refused", (schema, text) => {
  expect(codes(schema, text, coerce)).toEqual(["type"]);
});

test("empty text is a missing number, and an empty file with a name is a file", () => {
  expect(codes(p.number(), "", coerce)).toEqual(["required"]);
  expect(codes(p.file(), new File([], "empty.txt"), coerce)).toEqual([]);
});

test("without coerce, text stays text", () => {
  expect(codes(p.integer(), "1")).toEqual(["type"]);
});

test.each([
  [p.union([p.literal(""), p.string(p.email())]), ""],
  [p.enumOf(["", "a"]), ""],
  [p.string().nullable(), ""],
  [p.union([p.integer().nullable(), p.string()]), ""],
  [p.integer().nullable(), null],
  [p.enumOf(["a", null]), null],
  [p.union([p.date(), p.literal(null)]), null],
  [p.lazy(() => p.array(p.string())).nullable(), null],
  [p.integer().nullable().optional(), undefined],
  [p.union([p.integer().optional(), p.literal(null)]), undefined],
  [p.integer().nullable().default(5), 5],
])("%#: empty text is absence, else text, else null, as the schema admits", (schema, value) => {
  expect(p.assertValid(p.object({ e: schema }), { e: "" }, coerce).e).toBe(value);
});

test("empty text is absent for a modifier after a transform, or around a union, whose schema binds text", () => {
  const doubled = p
    .integer()
    .coerce()
    .transform((count) => count * 2);
  expect(p.assertValid(doubled.default(1), "")).toBe(2);
  expect(p.assertValid(doubled.optional(), "")).toBe(undefined);
  expect(p.assertValid(doubled.nullable(), "")).toBe(null);
  expect(p.assertValid(p.union([p.integer().coerce(), p.literal("all")]).default("all"), "")).toBe("all");
  expect(p.assertValid(p.union([p.string(p.trim(), p.emptyAsAbsent()), p.integer()]).optional(), " ")).toBe(undefined);
  expect(p.assertValid(p.union([p.integer().coerce(), p.string()]).optional(), "")).toBe("");
});

test("an empty field of a patch does not get the default from before its transform", () => {
  const patch = p.object({ count: p.integer().coerce().default(3).transform(String) }).partial();
  expect(p.assertValid(patch, { count: "" })).toStrictEqual({});
});
