import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as p from "../index.js";
import { codes, messages } from "../testing/harness.js";
import { translations } from "../testing/translations.js";
import { expectVerdicts, refusal } from "../testing/verdicts.js";

const List = p.array(p.unknown(), p.uniqueElements());
const isUnique = (...elements) => p.validate(List, elements).valid;

it("compares by structure", () => {
  const long = "x".repeat(20_000);
  expectVerdicts(List, "uniqueElements", {
    accepts: [
      [],
      [1, "1", 1n, true, "true", null, "null", undefined, [1], { 0: 1 }, new Set([1]), new Date(1)],
      [[], {}, new Set(), new Map()],
      [[1, 2], [2, 1], [[1], 2], ["1,2"]],
      [
        { a: [1], b: [2] },
        { a: [2], b: [1] },
      ],
      [{ a: "b" }, { b: "a" }, { a: null }, {}],
      [`${long}a`, `${long}b`, `a${long}`],
      [new URL("https://a.example"), new URL("https://b.example"), Symbol("a"), Symbol("a")],
    ],
    refuses: [
      ["a", "b", "a"],
      [0, -0],
      [[0], [-0]],
      [Number.NaN, Number.NaN],
      [null, null],
      [
        { a: 1, b: [2] },
        { b: [2], a: 1 },
      ],
      [{ a: undefined }, Object.create(null)],
      [new Date(5), new Date(5)],
      [new Set([1, [2]]), new Set([[2], 1])],
      [
        new Map([
          [1, [2]],
          [3, 4],
        ]),
        new Map([
          [3, 4],
          [1, [2]],
        ]),
      ],
      [`${long}a`, `${long}a`],
    ],
  });
});

it("agrees with deep equality", () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(1, "1", null),
      fc.array(tie("value"), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom("a", "__proto__"), tie("value"), { maxKeys: 2, noNullPrototype: true }),
    ),
  }));
  fc.assert(
    fc.property(value, value, (a, b) => isUnique(a, b) === !isDeepStrictEqual(a, b)),
    { seed: 1, numRuns: 2000 },
  );
});

it("compares one key with by, and skips elements without it", () => {
  const schema = p.array(p.unknown(), p.uniqueElements({ by: "id" }));
  expectVerdicts(schema, "uniqueElements", {
    accepts: [
      [
        { id: 1, a: 1 },
        { id: 2, a: 1 },
      ],
      [{}, {}, { id: null }, { id: null }, null, 5, 5],
    ],
    refuses: [
      [
        { id: 1, a: 1 },
        { id: 1, a: 2 },
      ],
      [{ id: [1] }, { id: [1] }],
    ],
  });
  expect(messages(schema, [{ id: 1 }, { id: 1 }])).toEqual(["must not contain two items with the same id"]);
  expect(codes(p.array(p.unknown(), p.uniqueElements({ by: "toString" })), [{}, {}])).toEqual([]);
});

it("finds equal objects in a set", () => {
  expectVerdicts(p.set(p.unknown(), p.uniqueElements()), "uniqueElements", {
    accepts: [new Set([[1], [2]])],
    refuses: [new Set([[1], [1]])],
  });
});

describe("on values that the engine has not walked", () => {
  const wrap = (leaf, times, around) => Array.from({ length: times }).reduce(around, leaf);

  it("reaches the bottom of 100,000 levels", () => {
    const deep = (leaf) => wrap(leaf, 50_000, (inner) => ({ a: [inner] }));
    expect([isUnique(deep(1), deep(2)), isUnique(deep(1), deep(1))]).toEqual([true, false]);
  });

  it("visits a shared reference once", () => {
    const doubled = (leaf) => wrap(leaf, 60, (inner) => [inner, inner]);
    expect([isUnique(doubled(1), doubled(2)), isUnique(doubled(1), doubled(1))]).toEqual([true, false]);
  });

  it("takes a cyclic value as equal only to itself", () => {
    const [a, b] = [{}, {}];
    a.self = a;
    b.self = b;
    expect([isUnique(a, b), isUnique(a, a), isUnique([a], [a])]).toEqual([true, false, false]);
  });

  it("finds one duplicate among 100,000 objects", () => {
    const many = Array.from({ length: 100_000 }, (_, id) => ({ id }));
    expect([codes(List, many), codes(List, [...many, { id: 7 }])]).toEqual([[], ["uniqueElements"]]);
  });
});

describe("on each level of a tree", () => {
  const Tree = p.object({
    data: p.unknown().optional(),
    children: p.array(
      p.lazy(() => Tree),
      p.uniqueElements(),
    ),
  });
  const above = (bottom, levels) =>
    Array.from({ length: levels }).reduce((inner) => ({ children: [inner, { children: [] }] }), bottom);

  it("reads the bottom no more often under 100 levels than under 10", () => {
    const readsUnder = (levels) => {
      let reads = 0;
      const data = Object.defineProperty({}, "text", { enumerable: true, get: () => ++reads });
      expect(codes(Tree, above({ data, children: [] }, levels))).toEqual([]);
      return reads;
    };
    expect(readsUnder(100)).toBe(readsUnder(10));
  });

  it("tells branches apart that differ only at the bottom", () => {
    const branches = (...ends) => ({ children: ends.map((data) => above({ data, children: [] }, 50)) });
    expect([codes(Tree, branches(1, 2)), codes(Tree, branches(1, 2, 1))]).toEqual([[], ["children uniqueElements"]]);
  });

  it("sees what a transform has changed in place since a lower level was compared", () => {
    const Row = p.array(p.object({ n: p.integer() }), p.uniqueElements()).transform((cells) => {
      for (const cell of cells) cell.n = Math.abs(cell.n);
      return cells;
    });
    const rows = [1, -1].map((n) => [{ n }, { n: 2 }]);
    expect(codes(p.array(Row, p.uniqueElements()), rows)).toEqual(["uniqueElements"]);
  });
});

describe("by", () => {
  const Pet = p.object({ name: p.string(), owner: p.object({ id: p.integer() }).nullable() });
  const listOf = (item, by) => p.array(item, p.uniqueElements({ by }));

  it("follows a dotted path", () => {
    const pets = (...ids) => ids.map((id) => ({ name: "Rex", owner: id && { id } }));
    expectVerdicts(listOf(Pet, "owner.id"), "uniqueElements", {
      accepts: [pets(1, 2), pets(null, null)],
      refuses: [pets(1, 2, 1)],
    });
  });

  it("takes a key that holds a dot as it is", () => {
    const rows = (...ids) => ids.map((id) => ({ "owner.id": id, owner: { id: 0 } }));
    expectVerdicts(listOf(Pet.pick(["owner"]).extend({ "owner.id": p.integer() }), "owner.id"), "uniqueElements", {
      accepts: [rows(1, 2)],
      refuses: [rows(1, 1)],
    });
  });

  it.each([
    ["nmae", Pet, "use one of name, owner"],
    ["owner.di", Pet, "use one of id"],
    ["name.length", Pet, "a value of type string has no fields"],
    ["id", p.integer(), "a value of type integer has no fields"],
    ["day", p.date(), "a value of type date has no fields"],
    ["nmae", p.union([Pet, p.string()]), "use one of name, owner"],
  ])("refuses %s, which no element can have", (by, item, mend) => {
    expect(refusal(() => listOf(item, by))).toBe(`uniqueElements names the field ${by}: ${mend}`);
    expect(refusal(() => p.set(item).with(p.uniqueElements({ by })))).toContain(mend);
  });

  it.each([p.jsonText(Pet), p.string().transform((name) => ({ name }))])("may name a field of an output", (item) => {
    const rex = '{ "name": "Rex", "owner": null }';
    expect(codes(listOf(item, "name"), [rex, rex])).toEqual(["uniqueElements"]);
  });

  it.each([
    ["one member of a union", p.union([p.string(), Pet])],
    ["a kept key", p.object({}).unknownKeys("keep")],
    ["a record's key", p.record(p.string(), p.unknown())],
    ["a lazy schema's field", p.lazy(() => Pet)],
  ])("may name %s", (_, item) => {
    const rex = { name: "Rex", owner: null };
    expect(codes(listOf(item, "name"), [rex, rex])).toEqual(["uniqueElements"]);
  });
});

describe('reportAt: "element"', () => {
  const reportAt = "element";
  const found = (schema, value, validator = p) =>
    validator.validate(schema, value).violations.map(({ code, path, message }) => [code, p.formatPath(path), message]);
  const repeat = (path) => ["uniqueElements", path, "is given more than once"];

  it("reports each repeat, and not the first", () => {
    const Tags = p.array(p.string(), p.uniqueElements({ reportAt }));
    expect(found(Tags, ["a", "b", "a", "a", "b"])).toEqual([repeat("[2]"), repeat("[3]"), repeat("[4]")]);
    expect(found(Tags, ["a", "b"])).toEqual([]);
    expect(found(p.set(p.unknown(), p.uniqueElements({ reportAt })), new Set([[1], [1]]))).toEqual([repeat("[1]")]);
  });

  it("reports at the field, and counts the elements that lack it", () => {
    const Pets = p.array(p.unknown(), p.uniqueElements({ by: "owner.id", reportAt }));
    const pets = [{}, { owner: { id: 1 } }, {}, { owner: { id: 1 } }, { "owner.id": 1 }];
    expect(found(Pets, pets)).toEqual([repeat("[3].owner.id"), repeat('[4]["owner.id"]')]);
  });

  it.each(translations)("has its own words in $locale", (bundle) => {
    const validator = p.createValidator({ bundles: [bundle], locale: bundle.locale });
    const messageOf = (attributes) =>
      found(p.array(p.string(), p.uniqueElements(attributes)), ["a", "a"], validator)[0][2];
    expect([repeat("")[2], messageOf({}), "undefined"]).not.toContain(messageOf({ reportAt }));
  });
});
