import {
  array,
  bigint,
  boolean,
  check,
  commaList,
  createValidator,
  Default,
  emptyAsAbsent,
  enumOf,
  group,
  instanceOf,
  integer,
  jsonText,
  lazy,
  max,
  min,
  normalizeWith,
  notBlank,
  notNull,
  object,
  record,
  sequence,
  set,
  size,
  string,
  toLowerCase,
  trim,
  unknown,
  when,
} from "@proviso/core";
import { GraphQLScalarType } from "graphql";
import { describe, expect, it } from "vitest";
import { warningsOf } from "../index.js";
import { build, couponLookup, sent } from "../testing/harness.js";

const Url = new GraphQLScalarType({ name: "Url", parseValue: (text) => new URL(text) });

/** `f(i: I)`, where `I` has these fields and is held to the schema. */
function holding(fields, I, { inputs, sdl = "", ...options } = {}) {
  const built = build(`scalar Url scalar Json ${sdl} input I { ${fields} } type Query { f(i: I): Boolean }`, {
    inputs: { I, ...inputs },
    resolvers: { Url },
    ...options,
  });
  const source = "query ($i: I) { f(i: $i) }";
  return { ...built, ask: (i) => built.violations(source, { i }), answer: (i) => built.run(source, { i }) };
}

describe("a field of a schema in inputs", () => {
  it.each([
    ["String", string(trim(), toLowerCase()), " Ada ", "ada"],
    ["String", string(trim(), emptyAsAbsent()).default("none"), " ", "none"],
    ["String", string().transform((text) => text.length), "abc", 3],
    ["String", unknown().transform(Number).pipe(integer()), "3", 3],
    ["ID", integer().coerce(), 7, 7],
    ["Int", integer().coerce(), 7, 7],
    ["String", bigint().coerce(), "9007199254740993", 9007199254740993n],
    ["String", boolean().coerce(), "false", false],
    ["String", enumOf([1, 2]).coerce(), "2", 2],
    ["[ID!]", array(integer()).coerce(), ["1", "2"], [1, 2]],
    ["[String!]", set(string()).coerce(), ["a", "a"], new Set(["a"])],
    ["ID", array(integer()).coerce(), "1", [1]],
    ["String", commaList(array(integer().coerce())), "1, 2", [1, 2]],
    ["[String!]", commaList(set(string())), ["a,b", "a"], new Set(["a", "b"])],
    ["[Int!]", commaList(array(integer())), [1, 2], [1, 2]],
    ["String", jsonText(object({ n: integer() })), '{"n":1,"other":2}', { n: 1 }],
    ["Url", instanceOf(URL), "https://example.com", new URL("https://example.com")],
    ["Int", integer().defaultWith(() => 4), undefined, 4],
    ["Int", integer().nullish(), null, null],
  ])("of type %s reaches the resolver converted (%#)", async (type, a, given, expected) => {
    const { ask, calls } = holding(`a: ${type}`, object({ a }));
    expect([await ask({ a: given }), calls]).toEqual([[], [{ i: { a: expected } }]]);
  });

  it.each([
    ["String", string(trim(), size({ min: 2 })), " a ", "i.a size"],
    ["ID", integer().coerce(), "x", "i.a type"],
    ["String", commaList(array(integer(min(1)).coerce())), "1,0", "i.a[1] min"],
    ["String", jsonText(object({ n: integer() })), "{", "i.a type"],
    ["String", jsonText(object({ n: integer(min(1)) })), '{"n":0}', "i.a.n min"],
    [
      "String",
      string()
        .transform(Number)
        .pipe(integer(max(5))),
      "6",
      "i.a max",
    ],
    ["String", string().transform((_, { addViolation }) => addViolation({ message: "no" })), "", "i.a transform"],
  ])("of type %s is refused (%#)", async (type, a, given, expected) => {
    const { ask, calls } = holding(`a: ${type}`, object({ a }));
    expect([await ask({ a: given }), calls]).toEqual([[expected], []]);
  });

  it.each([
    ["Boolean", integer().coerce(), "Boolean, but its schema is of type integer"],
    ["String", commaList(array(integer())), "String, but its schema is of type integer"],
    ["Int", commaList(array(integer())), "Int, but its schema is of type array"],
    ["Int", jsonText(integer()), "Int, but its schema is of type string"],
    ["Int", string().transform(Number), "Int, but its schema is of type string"],
    ["String", instanceOf(URL), "String, but its schema is of type URL"],
    ["[Url]", instanceOf(URL), "[Url], but its schema is of type URL"],
  ])("cannot be of type %s (%#)", (type, a, message) => {
    expect(() => holding(`a: ${type}`, object({ a }))).toThrow(`I.a has the type ${message}`);
  });

  it("is coerced by an object further out", async () => {
    const I = object({ inner: object({ id: integer() }) }).coerce();
    const { ask, calls } = holding("inner: Inner", I, { sdl: "input Inner { id: ID }" });
    expect([await ask({ inner: { id: "5" } }), calls]).toEqual([[], [{ i: { inner: { id: 5 } } }]]);
  });

  it("need not be in the type if it has a computed default", async () => {
    const { ask, calls } = holding("a: Int", object({ a: integer(), by: string().defaultWith(() => "server") }));
    expect([await ask({ a: 1 }), calls]).toEqual([[], [{ i: { a: 1, by: "server" } }]]);
  });

  it("is judged by directives as it was sent", async () => {
    const { ask } = holding("a: String @constraint(maxLength: 2)", object({ a: string(trim()) }));
    expect(await ask({ a: " a " })).toEqual(["i.a size"]);
  });

  it("has its title as a label, and marks a violation on a key", async () => {
    const validator = createValidator();
    const I = object({
      a: string(notBlank({ message: "{label} is empty" })).meta({ title: "Name" }),
      b: record(string(size({ max: 1 })), integer()),
    });
    const { errors } = sent(await holding("a: String, b: Json", I, { validator }).answer({ a: "", b: { xy: 1 } }));
    expect(errors[0].extensions.violations).toMatchObject([{ message: "Name is empty" }, { code: "size", key: true }]);
  });

  const fail = () => JSON.parse("hunter2");
  it.each([
    ["a transform", object({ a: string().transform(fail) })],
    ["an async transform", object({ a: string().transform(async () => fail()) })],
    ["a normaliser", object({ a: string(normalizeWith(fail)) })],
    ["a computed default", object({ a: string(), b: string().defaultWith(fail) })],
    ["a condition", object({ a: string() }, when(fail, { a: [notBlank()] }))],
  ])("keeps from the client what %s throws", async (_, I) => {
    const { answer, calls } = holding("a: String", I);
    const result = await answer({ a: "a" });
    expect([result.errors[0].originalError.name, calls]).toEqual(["ValidatorError", []]);
    expect(JSON.stringify(result)).not.toMatch(/hunter2|JSON/);
  });
});

describe("a transform of a whole type", () => {
  const Fields = object({ n: integer(min(1)) });
  const Inner = Fields.transform(({ n }) => n * 2).with(max(10));
  const options = { sdl: "input Inner { n: Int }", inputs: { Inner } };

  it("runs once inside another held type, and inside one that is not held", async () => {
    const { ask, calls } = holding("a: [Inner]", object({ a: array(Inner) }), options);
    expect([await ask({ a: [{ n: 6 }] }), await ask({ a: [{ n: 2 }] })]).toEqual([["i.a[0] max"], []]);
    expect(calls).toEqual([{ i: { a: [4] } }]);
    const plain = build(`${options.sdl} input P { a: Inner, b: Int } type Query { f(p: P): Boolean }`, {
      inputs: { Inner },
    });
    await plain.run("{ f(p: { a: { n: 2 }, b: 1 }) }");
    expect(plain.calls).toEqual([{ p: { a: 4, b: 1 } }]);
  });

  it.each([
    ["the transform", Fields, Inner],
    ["a constraint after it", Fields.transform(({ n }) => n), Inner],
    ["a normaliser", object({ n: string() }), object({ n: string(trim()) })],
  ])("is not left out by the type around it: %s", (_, a, Inner) => {
    expect(() => holding("a: Inner", object({ a }), { ...options, inputs: { Inner } })).toThrow(
      "I.a has the type Inner, so it must have the schema",
    );
  });

  it("works in types that contain each other", async () => {
    const I = object({ other: lazy(() => Other).optional() }, check(Boolean)).transform((i) => ({ ...i, seen: true }));
    const Other = object({ i: I.optional() });
    const { ask, calls } = holding("other: Other", I, { sdl: "input Other { i: I }", inputs: { Other } });
    await ask({ other: { i: {} } });
    expect(calls).toEqual([{ i: { seen: true, other: { i: { seen: true } } } }]);
  });

  it("replaces the argument even by undefined, and is not called for one that is absent or null", async () => {
    const seen = [];
    const { run, calls } = holding(
      "n: Int",
      Fields.transform((value) => void seen.push(value)),
    );
    await run("{ a: f(i: { n: 1 }), b: f, c: f(i: null) }");
    expect([calls.map(({ i }) => i), seen]).toEqual([[undefined, undefined, null], [{ n: 1 }]]);
  });
});

describe("conditions and pipelines beside directives", () => {
  const Lookups = group("Lookups", { extends: [] });
  const CheapFirst = sequence("CheapFirst", [Default, Lookups]);

  function api(directive, groups = [Lookups]) {
    const { knownCoupon, lookups } = couponLookup();
    const made = [];
    const I = object(
      {
        kind: string(),
        vat: string().optional(),
        code: string()
          .transform((text) => made.push("transform") && text.toUpperCase())
          .pipe(string(knownCoupon({ groups }))),
        id: integer().defaultWith(() => made.push("default")),
      },
      when({ kind: "company" }, { vat: [notNull(), knownCoupon({ groups })] }),
    );
    const sdl = `input I { kind: String ${directive}, vat: String, code: String }
      type Query { f(i: I): Boolean } type Mutation { f(i: I): Boolean }`;
    const built = build(sdl, {
      inputs: { I },
      groups: [CheapFirst],
      knownGroups: [Lookups],
      constraints: [knownCoupon],
    });
    const ask = (i) => built.violations("query ($i: I) { f(i: $i) }", { i });
    return { ...built, ask, lookups, made };
  }

  const cheap = "@constraint(maxLength: 7)";
  describe.each([
    ["a first step", cheap, [Lookups]],
    ["a later step", `${cheap} @constraint(minLength: 2, groups: ["Lookups"])`, [Lookups]],
    ["the step of the look-ups", cheap, [Default]],
  ])("with directives in %s", (_, directive, groups) => {
    it("make no look-up after a directive or a condition refuses", async () => {
      const { ask, lookups } = api(directive, groups);
      expect(await ask({ kind: "too long", code: "x" })).toEqual(["i.kind size"]);
      if (groups[0] === Lookups) expect(await ask({ kind: "company", code: "x" })).toEqual(["i.vat notNull"]);
      expect(lookups).toEqual([]);
    });

    it("make their look-ups otherwise", async () => {
      const { ask } = api(directive, groups);
      expect(await ask({ kind: "company", vat: "X1", code: "x2" })).toEqual([
        "i.code knownCoupon",
        "i.vat knownCoupon",
      ]);
    });
  });

  it.each(["", cheap])("call a transform and a computed default once beside %j", async (directive) => {
    const { violations, made, calls } = api(directive);
    expect(await violations('mutation { a: f(i: { kind: "k", code: "a" }), b: f }')).toEqual([]);
    expect([made, calls[0]]).toEqual([["transform", "default"], { i: { kind: "k", code: "A", id: 2 } }]);
  });

  it("call them once if directives have later steps too", async () => {
    const { ask, made, calls } = api('@constraint(minLength: 1, groups: ["Lookups"])');
    await ask({ kind: "k", code: "a" });
    expect([made.length, calls]).toEqual([2, [{ i: { kind: "k", code: "A", id: 2 } }]]);
  });
});

describe("conditions and pipelines", () => {
  const warning = { payload: { severity: "warning" } };
  const I = object(
    {
      kind: string(),
      n: integer(),
      text: string(notBlank())
        .transform(Number)
        .pipe(integer(max(5, warning))),
    },
    when({ kind: ["a", "`b`"] }, { n: [max(1, warning)] }),
    when(({ n }) => n > 9, { kind: [notBlank()] }),
  );
  const fields = "kind: String @constraint(minLength: 1), n: Int, text: String";

  it("give their warnings to the resolver", async () => {
    const seen = [];
    const f = (_, __, ___, info) => !!seen.push(...warningsOf(info).map(({ path }) => path.join(".")));
    const { ask } = holding(fields, I, { resolvers: { Query: { f } } });
    expect([await ask({ kind: "a", n: 2, text: "6" }), seen]).toEqual([[], ["i.text", "i.n"]]);
  });

  it("are listed by describeConstraints", () => {
    const type = holding(fields, I, { describeConstraints: true }).schema.getType("I");
    expect(type.description.split("\n")).toEqual([
      "Constraints:",
      '- `max: 1` (for `n`; when `kind` is `"a"` or ``"`b`"``; a warning)',
      "- `notBlank: true` (for `kind`; under a condition)",
    ]);
    expect(type.getFields().text.description).toBe(
      "Constraints:\n- `notBlank: true`\n- `max: 5` (after conversion; a warning)",
    );
  });
});
