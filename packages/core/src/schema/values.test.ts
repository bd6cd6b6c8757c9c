import { describe, expect, test } from "vitest";
import * as p from "../index.js";
import { codes, messages } from "../testing/harness.js";

describe("type checks", () => {
  test.each([
    ["string", p.string(), "", [1, [], new String("a")]],
    ["number", p.number(), -0.5, [Number.NaN, Infinity, -Infinity, "1", [], [4, 5], 1n]],
    ["integer", p.integer(), 2 ** 53 - 1, [1.5, 2 ** 53, "1"]],
    ["bigint", p.bigint(), 1n, [1, "1"]],
    ["boolean", p.boolean(), false, [0, "true"]],
    ["date", p.date(), new Date(0), [new Date(Number.NaN), 0, "today"]],
    ["file", p.file(), new File(["a"], "a.txt"), [new Blob(["a"]), { name: "a.txt" }]],
    ["literal", p.literal("a"), "a", ["A", 1]],
    ["enum", p.enumOf([1, "two"]), "two", ["1", 2]],
    ["long enum", p.enumOf([..."abcdefghijk"]), "k", ["z"]],
    ["object", p.object({}), {}, [[], "a", new Date(0), new Map(), () => {}]],
    ["array", p.array(p.unknown()), [], [{ length: 0 }, "a", new Set()]],
    ["tuple", p.tuple([p.string()]), ["a"], [[], ["a", "b"]]],
    ["record", p.record(p.string(), p.unknown()), {}, [[], new Map()]],
    ["map", p.map(p.string(), p.unknown()), new Map(), [{}, []]],
    ["set", p.set(p.string()), new Set(), [[]]],
  ])("%s takes its own kind and nothing else", (_, schema, good, bad) => {
    expect(p.validate(schema, good)).toEqual({ valid: true, value: good, violations: [] });
    for (const value of bad) expect(codes(schema, value)).toEqual(["type"]);
  });

  test("a file is known by its shape, which JSON cannot imitate", () => {
    class Upload {
      name = "a.txt";
      slice() {}
      arrayBuffer() {}
    }
    expect([new Upload(), { name: "a.txt", slice: 1, arrayBuffer: 1 }].map((value) => codes(p.file(), value))).toEqual([
      [],
      ["type"],
    ]);
  });

  test("a wrong type skips that value's constraints, but not its siblings", () => {
    const schema = p.object({ name: p.string(p.notBlank(), p.size({ min: 2 })), age: p.integer(p.min(18)) });
    expect(codes(schema, { name: 5, age: 3 })).toEqual(["name type", "age min"]);
  });

  test("they run whatever the group", () => {
    const Other = p.group("Other", { extends: [] });
    expect(codes(p.object({ a: p.string(), b: p.string() }), { a: 1 }, { groups: [Other] })).toEqual([
      "a type",
      "b required",
    ]);
  });

  test("a TypeScript enum admits its values, not its names", () => {
    enum Mixed {
      Zero,
      Half = 0.5,
      Text = "Zero",
    }
    expect(p.describe(p.enumOf(Mixed)).values).toEqual([0, 0.5, "Zero"]);
    expect(messages(p.enumOf(Mixed), "Half")).toEqual(["must be 0, 0.5, or Zero"]);
  });

  test("collections report each element at its own path", () => {
    const positive = p.integer(p.min(1));
    expect(codes(p.tuple([p.string(), positive]), [1, 0])).toEqual(["[0] type", "[1] min"]);
    expect(codes(p.set(positive), new Set([1, 0]))).toEqual(["[1] min"]);
    expect(codes(p.record(p.string(p.size({ max: 1 })), positive), { a: 0, bb: 1 })).toEqual(["a min", "bb size"]);
    expect(
      codes(
        p.map(p.unknown(), positive),
        new Map([
          ["a", 0],
          [{}, 0],
        ]),
      ),
    ).toEqual(["a min", "[1] min"]);
  });
});

describe("absent and null", () => {
  const object = (name) => p.object({ name });

  test("optional admits absent, nullable admits null, and neither admits the other", () => {
    expect(p.assertValid(object(p.string().optional()), { name: undefined })).toStrictEqual({});
    expect(p.assertValid(object(p.string().nullable()), { name: null })).toStrictEqual({ name: null });
    expect(messages(object(p.string().optional()), { name: null })).toEqual(["must not be null"]);
    expect(codes(object(p.string().nullable()), {})).toEqual(["name required"]);
  });

  test("a default is copied for each use, and replaces only undefined", () => {
    const original = { list: [new Date(0)] };
    const schema = object(p.unknown().default(original));
    p.assertValid(schema, {}).name.list[0].setTime(5);
    original.list.pop();
    expect(p.assertValid(schema, {})).toEqual({ name: { list: [new Date(0)] } });
    expect(codes(object(p.string().default("x")), { name: null })).toEqual(["name required"]);
  });

  test("a constraint that checks null reports a missing value in its own words", () => {
    const schema = object(p.string(p.notBlank({ message: "tell us your name" }), p.size({ min: 2 })));
    expect(messages(schema, {})).toEqual(["tell us your name"]);
  });

  test("if it is not active, or only warns, the code is required", () => {
    const Other = p.group("Other", { extends: [] });
    expect(codes(object(p.string(p.notBlank({ groups: [Other] }))), {})).toEqual(["name required"]);
    expect(codes(object(p.string(p.notBlank({ payload: { severity: "warning" } }))), {})).toEqual([
      "name notBlank",
      "name required",
    ]);
  });

  test("validators skip an admitted null, apart from those that check it", () => {
    const schema = p
      .string(
        p.size({ min: 2 }),
        p.check(() => false),
        p.notNull(),
        p.notEmpty(),
        p.notBlank(),
      )
      .optional()
      .nullable();
    for (const missing of [null, undefined])
      expect(codes(schema, missing)).toEqual(["notNull", "notEmpty", "notBlank"]);
  });

  test("unknown admits both unless it is told not to", () => {
    expect(codes(object(p.unknown()), {})).toEqual([]);
    expect(codes(object(p.unknown(p.notNull())), { name: null })).toEqual(["name notNull"]);
  });
});

describe("input and output", () => {
  test("the output is a copy without unknown keys, in the order declared", () => {
    const input = Object.freeze({ z: 1, list: Object.freeze(["a"]), first: "f" });
    const output = p.assertValid(p.object({ first: p.string().optional(), list: p.array(p.string()) }), input);
    expect(JSON.stringify(output)).toBe('{"first":"f","list":["a"]}');
    expect(output.list).not.toBe(input.list);
  });

  test("unknown keys can be rejected or kept", () => {
    const schema = p.object({ a: p.integer() });
    expect(codes(schema.unknownKeys("reject"), { a: 1, b: 2, c: 3 })).toEqual(["b unknownKey", "c unknownKey"]);
    expect(p.assertValid(schema.unknownKeys("keep"), { a: 1, b: 2 })).toEqual({ a: 1, b: 2 });
  });

  test.each(["__proto__", "constructor", "toString"])("%s is a key like any other", (key) => {
    const text = `{"${key}":{"admin":true}}`;
    const field = p.object({ admin: p.boolean() });
    const schemas = [
      p.object({ [key]: field }),
      p.object({ [key]: field.optional() }),
      p.object({}).unknownKeys("keep"),
      p.record(p.string(), field),
    ];
    for (const schema of schemas) {
      const output = p.assertValid(schema, JSON.parse(text));
      expect(JSON.stringify(output)).toBe(text);
      expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
    }
    expect(codes(schemas[0], {})).toEqual([`${key} required`]);
    expect(codes(schemas[0], new (class {})())).toEqual([`${key} required`]);
  });

  test("nothing is read from a polluted Object.prototype", () => {
    const schema = p.object({ isAdmin: p.boolean().optional() });
    p.validate(schema, {});
    Object.defineProperty(Object.prototype, "isAdmin", { value: true, configurable: true });
    try {
      expect(Object.keys(p.assertValid(schema, {}))).toEqual([]);
    } finally {
      delete Object.prototype.isAdmin;
    }
  });

  test("class instances, their getters and objects without a prototype work", () => {
    class Person {
      #name = "Ada";
      get name() {
        return this.#name;
      }
    }
    const schema = p.object({ name: p.string() });
    expect(p.assertValid(schema, new (class extends Person {})())).toStrictEqual({ name: "Ada" });
    expect(p.assertValid(schema, Object.assign(Object.create(null), { name: "Bo" }))).toStrictEqual({ name: "Bo" });
  });

  test("a schema too large for one generated function keeps its paths", () => {
    const wide = p.object(
      Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`f${index}`, p.integer(p.min(1)).optional()])),
    );
    expect(codes(p.object({ rows: p.array(wide) }), { rows: [{}, { f39: 0 }] })).toEqual(["rows[1].f39 min"]);
  });
});

describe("order", () => {
  const schema = p.object(
    { name: p.string(p.notBlank(), p.size({ min: 2 })), tags: p.array(p.string(p.notEmpty()), p.size({ max: 1 })) },
    p.check(() => false),
  );
  const input = { tags: ["", ""], name: " " };

  test("every failing constraint is reported as declared, children first", () => {
    expect(codes(schema, input)).toEqual([
      "name notBlank",
      "name size",
      "tags[0] notEmpty",
      "tags[1] notEmpty",
      "tags size",
      "check",
    ]);
  });

  test("failFast stops after the first error, not at a warning", () => {
    expect(codes(schema, input, { failFast: true })).toEqual(["name notBlank"]);
    const warned = p.integer(p.min(5, { payload: { severity: "warning" } }), p.min(4), p.min(3));
    expect(p.validate(warned, 0, { failFast: true }).violations.map(({ severity }) => severity)).toEqual([
      "warning",
      "error",
    ]);
  });
});

describe("dates", () => {
  test.each([
    ["2031-03-05T09:00:00+05:30", "2031-03-05T03:30:00.000Z"],
    ["0001-01-01t00:00:00.5z", "0001-01-01T00:00:00.500Z"],
    ["2024-02-29T23:59:59.123456-00:30", "2024-03-01T00:29:59.123Z"],
    ["2016-12-31T23:59:60Z", "2017-01-01T00:00:00.000Z"],
  ])("%s is %s", (text, instant) => {
    expect(p.assertValid(p.date(), text).toISOString()).toBe(instant);
  });

  test.each(["2031-02-30T00:00:00Z", "2031-02-30", "2031-03-05", "2031-03-05T24:00:00Z", "March 5, 2031"])(
    "%s is refused",
    (text) => {
      expect(messages(p.date(), text)).toEqual(["must be a date and time, such as 2030-01-31T09:00:00Z"]);
    },
  );

  test.each(["2031-03-05T09:00:00", "2031-03-05T09:00"])("%s is told that it needs an offset", (text) => {
    expect(messages(p.date(), text)).toEqual(["must include a time zone offset, such as Z or +01:00"]);
  });
});

test("two emoji are two characters", () => {
  expect(codes(p.string(p.size({ max: 2 })), "😀😀")).toEqual([]);
});

test("a whole number beyond the safe ones is told the range", () => {
  expect(p.toWire(p.validate(p.integer(), 2 ** 53).violations)).toMatchObject([
    { code: "type", message: "must be between -9007199254740991 and 9007199254740991" },
  ]);
});
