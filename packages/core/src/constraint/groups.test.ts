import { describe, expect, test, vi } from "vitest";
import * as p from "../index.js";
import { codes } from "../testing/harness.js";

const { Default } = p;
const [A, B, C] = ["A", "B", "C"].map((name) => p.group(name, { extends: [] }));
const Child = p.group("Child", { extends: [A] });
const Create = p.group("Create", { extends: [Default] });
const AB = p.sequence("AB", [A, B]);

/** A text that breaks the rule of each group whose letter it holds; D is Default. */
const Letters = p.string(
  ...[
    [Default, "D"],
    [A, "A"],
    [B, "B"],
    [C, "C"],
    [Child, "K"],
  ].map(([group, code]) => p.check((text) => !text.includes(code), { code, groups: [group] })),
);
const run = (schema, value, ...groups) => codes(schema, value, { groups });

describe("groups", () => {
  test("no group means Default, and asking for another does not run Default unless it extends it", () => {
    expect([codes(Letters, "DA"), run(Letters, "DA"), run(Letters, "DA", A), run(Letters, "DA", Create)]).toEqual([
      ["D"],
      ["D"],
      ["A"],
      ["D"],
    ]);
  });

  test("a group runs its ancestors, never its descendants", () => {
    expect([run(Letters, "AK", Child), run(Letters, "AK", A)]).toEqual([["A", "K"], ["A"]]);
  });

  test("a constraint in several requested groups or steps runs once", () => {
    const predicate = vi.fn(() => true);
    const schema = p.string(p.check(predicate, { groups: [A, B] }));
    for (const groups of [[A, B], [AB], [p.sequence("Late", [C, AB])]]) run(schema, "", ...groups);
    expect(predicate).toHaveBeenCalledTimes(3);
  });

  test("nested values are walked with the current groups", () => {
    const schema = p.object({ address: p.object({ zip: p.string(p.notNull({ groups: [Create] })).optional() }) });
    expect([run(schema, { address: {} }, Create), run(schema, { address: {} })]).toEqual([["address.zip notNull"], []]);
  });
});

describe("sequences", () => {
  const List = p.array(Letters);

  test("an error anywhere in a step skips the later steps everywhere", () => {
    expect(run(List, ["B", "A"], AB)).toEqual(["[1] A"]);
    expect(run(List, ["B", "B"], AB)).toEqual(["[0] B", "[1] B"]);
  });

  test("a wrong type, a missing value or an unknown key fails the first step", () => {
    expect(run(List, ["B", 1], AB)).toEqual(["[1] type"]);
    expect(run(p.object({ a: Letters, b: p.string(p.notBlank()) }), { a: "B" }, AB, Default)).toEqual(["b notBlank"]);
    expect(run(p.object({ a: Letters }).unknownKeys("reject"), { a: "B", b: 1 }, AB)).toEqual(["b unknownKey"]);
  });

  test("only its own steps gate it", () => {
    expect(run(Letters, "BC", AB, C)).toEqual(["B", "C"]);
    expect(run(Letters, "AB", A, AB)).toEqual(["A"]);
    expect(run(Letters, "AB", B, AB)).toEqual(["A", "B"]);
  });

  test("a warning gates nothing", () => {
    const schema = Letters.with(p.check(() => false, { groups: [A], payload: { severity: "warning" } }));
    expect(run(schema, "B", AB)).toEqual(["B", "check"]);
  });

  test("nested sequences flatten", () => {
    const ABC = p.sequence("ABC", [AB, C]);
    expect([run(Letters, "BC", ABC), run(Letters, "C", ABC)]).toEqual([["B"], ["C"]]);
  });

  test("a later step checks an admitted null too", () => {
    expect(run(p.string(p.notNull({ groups: [B] })).optional(), undefined, AB)).toEqual(["notNull"]);
  });

  test("wrong declarations are refused", () => {
    expect(() => p.sequence("S", [AB, A])).toThrow("Sequence S runs A twice: list each group once");
    expect(() => p.sequence("S", [])).toThrow("Sequence S is empty");
    expect(() => p.notNull({ groups: [AB] })).toThrow(
      'Constraint notNull: "groups" takes a list of groups made by group(), not sequences',
    );
    expect(() => p.group("G")).toThrow(/"extends" \(\[Default\] to run the ordinary rules too/);
    expect(() => run(Letters, "", "A")).toThrow('The option "groups" takes a list of groups');
  });
});

describe("conversion", () => {
  const CheapFirst = [{ from: Default, to: p.sequence("CheapFirst", [Default, A]) }];

  test("gives a schema a default sequence, at the root too", () => {
    const schema = Letters.convertGroups(CheapFirst);
    expect([codes(schema, "DA"), codes(schema, "A"), run(schema, "A", Create), run(schema, "AB", B)]).toEqual([
      ["D"],
      ["A"],
      ["A"],
      ["B"],
    ]);
  });

  test("to a sequence without Default switches Default off", () => {
    expect(codes(Letters.convertGroups([{ from: Default, to: AB }]), "DB")).toEqual(["B"]);
  });

  test("a sequence that it converts to gates that value only", () => {
    expect(codes(p.array(Letters.convertGroups(CheapFirst)), ["DA", "A", 1])).toEqual(["[0] D", "[1] A", "[2] type"]);
  });

  test("makes one hop, on the expanded groups, for all below; other groups pass", () => {
    const schema = p.object({
      own: Letters,
      below: p.array(Letters).convertGroups([
        { from: A, to: B },
        { from: B, to: C },
      ]),
    });
    expect(run(schema, { own: "AB", below: ["ABCK"] }, Child)).toEqual(["own A", "below[0] B", "below[0] K"]);
  });

  test("an inner sequence completes before the outer one moves on", () => {
    const schema = p.object({ outer: Letters, inner: Letters.convertGroups(CheapFirst) });
    const Outer = p.sequence("Outer", [Default, B]);
    expect(run(schema, { outer: "B", inner: "A" }, Outer)).toEqual(["inner A"]);
    expect(run(schema, { outer: "B", inner: "" }, Outer)).toEqual(["outer B"]);
  });

  test("an inner sequence waits for the outer step that it is in", () => {
    const schema = p.object({ outer: Letters, inner: Letters.convertGroups(CheapFirst) });
    expect(run(schema, { outer: "B", inner: "D" }, p.sequence("Outer", [B, Default]))).toEqual(["outer B"]);
  });

  test("works on a recursive schema", () => {
    const Chain = p.object({ text: Letters, next: p.lazy(() => Chain).optional() }).convertGroups(CheapFirst);
    expect(codes(Chain, { text: "DA", next: { text: "A", next: { text: "" } } })).toEqual(["text D", "next.text A"]);
  });

  test("wrong declarations are refused", () => {
    expect(() =>
      Letters.convertGroups([
        { from: A, to: B },
        { from: A, to: C },
      ]),
    ).toThrow("converts A twice");
    expect(() => Letters.convertGroups([{ from: AB, to: C }])).toThrow(
      '"from" takes a list of groups made by group(), not sequences',
    );
  });
});
