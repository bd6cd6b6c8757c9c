import { describe, expect, test } from "vitest";
import * as p from "../index.js";
import { codes, codesAsync, messages } from "../testing/harness.js";

const inOrder = () => p.check(({ lo, hi }) => lo <= hi, { code: "inOrder", reads: ["lo", "hi"], path: "hi" });
const Range = p.object({ title: p.string(), lo: p.integer(p.max(5)), hi: p.integer() }, inOrder());
const Opaque = p.object(
  { a: p.object({ b: p.string() }), c: p.string().optional() },
  p.check(() => false),
);

describe("an object-level constraint", () => {
  test("runs beside a missing field that it does not read, and a broken one that it does", () => {
    expect(codes(Range, { lo: 9, hi: 2 })).toEqual(["title required", "lo max", "hi inOrder"]);
  });

  test("is skipped when a field that it reads is mistyped or missing", () => {
    expect(codes(Range, { title: "", lo: "9", hi: 2 })).toEqual(["lo type"]);
    expect(codes(Range, { title: "", lo: 1 })).toEqual(["hi required"]);
  });

  test("is skipped for a wrong type at any depth if it names no fields", () => {
    expect(codes(Opaque, { a: { b: 1 } })).toEqual(["a.b type"]);
    expect(codes(Opaque, { a: { b: "" } })).toEqual(["check"]);
  });

  test("is not skipped for a wrong type in a sibling object", () => {
    expect(codes(p.array(Opaque), [{ a: 1 }, { a: { b: "" } }])).toEqual(["[0].a type", "[1] check"]);
  });

  test("sees converted values", () => {
    const schema = p.object(
      { at: p.date(), n: p.integer().default(1) },
      p.check(({ at, n }) => at.getTime() === n),
    );
    expect(codes(schema, { at: "1970-01-01T00:00:00.001Z" })).toEqual([]);
  });
});

test("on an array with a mistyped element, size runs but a check of the elements does not", () => {
  const schema = p.array(
    p.string(),
    p.size({ max: 1 }),
    p.check((items) => items.every((item) => item.trim() !== "")),
  );
  expect(codes(schema, ["a", 1])).toEqual(["[1] type", "size"]);
});

describe("reshaping", () => {
  test("extend adds and replaces fields, keeps constraints, and leaves the original alone", () => {
    const wider = Range.extend({ lo: p.integer(), note: p.string() });
    expect(codes(wider, { title: "", lo: 9, hi: 2 })).toEqual(["note required", "hi inOrder"]);
    expect(codes(Range, { title: "", lo: 9, hi: 10 })).toEqual(["lo max"]);
  });

  test("pick and omit keep a constraint whose fields remain", () => {
    expect(codes(Range.pick(["lo", "hi"]), { lo: 3, hi: 2 })).toEqual(["hi inOrder"]);
    expect(codes(Range.omit(["title"]), { lo: 3, hi: 2 })).toEqual(["hi inOrder"]);
  });

  test("they refuse to drop one silently", () => {
    expect(() => Range.omit(["hi"])).toThrow(
      "inOrder cannot be kept: keep the field hi, or pass { dropConstraints: true }",
    );
    expect(() => Opaque.pick(["a"])).toThrow(p.DefinitionError);
    expect(() => Opaque.partial()).toThrow(
      'check cannot be kept: declare what it "reads", or pass { dropConstraints: true }',
    );
    expect(codes(Range.omit(["hi"], { dropConstraints: true }), { title: "", lo: 1 })).toEqual([]);
    expect(codes(Opaque.partial({ dropConstraints: true }), {})).toEqual([]);
  });
});

describe("a patch", () => {
  const Patch = p
    .object(
      {
        name: p.string(p.notBlank()).optional(),
        role: p.string().default("guest"),
        password: p.string(),
        confirm: p.string(p.notBlank({ message: "type it again" })),
      },
      p.check(({ password, confirm }) => password === confirm, { reads: ["password", "confirm"], path: "confirm" }),
    )
    .partial();

  test("runs no constraint on an absent field and gives it no default", () => {
    expect(p.assertValid(Patch, {})).toStrictEqual({});
  });

  test("checks what is sent, null included", () => {
    expect(codes(Patch, { name: " " })).toEqual(["name notBlank"]);
    expect(codes(Patch, { name: null, role: null })).toEqual(["name notBlank", "role required"]);
  });

  test("requires the fields that a rule reads once one of them is sent", () => {
    expect(messages(Patch, { password: "a" })).toEqual(["type it again"]);
    expect(codes(Patch.partial(), { confirm: "a" })).toEqual(["password required"]);
    expect(codes(Patch, { password: "a", confirm: "b" })).toEqual(["confirm check"]);
    expect(p.assertValid(Patch, { password: "a", confirm: "a" })).toStrictEqual({ password: "a", confirm: "a" });
  });

  test("shows a rule the default of a field that was not sent, without storing it", () => {
    const schema = p.object({ lo: p.integer().default(0), hi: p.integer() }, inOrder()).partial();
    expect(codes(schema, { hi: -1 })).toEqual(["hi inOrder"]);
    expect(p.assertValid(schema, { hi: 1 })).toStrictEqual({ hi: 1 });
  });

  test("shows that default converted, and runs no constraint on it", () => {
    const since = p
      .object(
        { at: p.date() },
        p.check(() => false),
      )
      .default({ at: "1970-01-01T00:00:00.005Z" });
    const schema = p.object(
      { n: p.integer(), since },
      p.check(({ n, since }) => since.at.getTime() > n, { reads: ["n", "since"] }),
    );
    expect([4, 5].map((n) => codes(schema.partial(), { n }))).toEqual([[], ["check"]]);
  });

  test("does not count an empty form field as sent", () => {
    expect(p.assertValid(Range.partial(), { lo: "", hi: "" }, { coerce: true })).toStrictEqual({});
  });
});

test("shape holds the fields' schemas", () => {
  const Address = p.object({ zip: p.string(), city: p.string() });
  const User = p.object({ address: Address, age: p.integer() });
  expect(User.shape.address).toBe(Address);
  expect(Object.keys(User.omit(["age"]).extend({ id: p.integer() }).shape)).toEqual(["address", "id"]);
  expect(codes(User.partial().shape.age, undefined)).toEqual([]);
});

test("required() refuses absence, wherever it was admitted", () => {
  const optional = p.string().optional();
  const fields = {
    a: optional,
    b: p.lazy(() => optional),
    c: optional.transform(String),
    d: p.union([optional, p.integer()]),
    e: p.unknown(),
  };
  const schema = p.object({ ...fields, f: p.integer().default(1), g: p.string().nullish() });
  expect(codes(schema.required(), { g: null })).toEqual(Object.keys(fields).map((key) => `${key} required`));
  expect(p.toJsonSchema(schema.required()).required).toEqual([...Object.keys(fields), "g"]);
  expect(codes(schema.partial().required(["f"]), {})).toEqual(["f required"]);
  expect(codes(schema.required().partial(), {})).toEqual([]);
  expect(() => schema.required(["z"])).toThrow("required takes a list of the object's fields");
});

test("extend with an object schema keeps the rules of both", () => {
  const failing = (code) => p.check(() => false, { code });
  const schema = p
    .object({ a: p.string(), b: p.string() }, failing("own"))
    .extend(p.object({ b: p.integer() }, failing("other")));
  expect(codes(schema, { a: "", b: 1 })).toEqual(["own", "other"]);
  expect(() => schema.extend(p.string())).toThrow("extend takes fields, or an object()");
});

test("required refuses a field that comes out absent, and keeps it from the object's rules", () => {
  const fields = [
    p
      .string(p.emptyAsAbsent())
      .optional()
      .transform((text) => text),
    p.union([p.string(p.emptyAsAbsent()).optional(), p.integer()]),
    p.string().transform((text) => text || undefined),
  ];
  for (const name of fields) {
    const schema = p
      .object({ name })
      .required()
      .with(p.check(({ name }) => name.length > 0));
    expect(codes(schema, { name: "" })).toEqual(["name required"]);
    expect(codes(schema, {})).toEqual(["name required"]);
    expect(codes(schema, { name: "Ada" })).toEqual([]);
  }
});

test("required keeps a default that was written before a transform", () => {
  const schema = p.object({ size: p.integer().default(3).transform(String) });
  expect(p.assertValid(schema.required(), {})).toEqual({ size: "3" });
  expect(codes(schema.partial().required(), {})).toEqual(["size required"]);
});

test("a rule whose field is replaced by a patch's runs once, and never without that field", () => {
  const seen = [];
  const rule = (...reads) => p.check(({ name }) => seen.push(name.length) > 0, { reads });
  const one = p.object({ name: p.string(), age: p.integer() }, rule("name"));
  const optionalName = one.extend(one.pick(["name"]).partial());
  expect(codes(optionalName, { age: 1 })).toEqual([]);
  expect(codes(optionalName, { name: "Ada", age: 1 })).toEqual([]);
  expect(seen).toEqual([3]);

  const both = p.object(one.shape, rule("name", "age")).extend({ name: one.partial().shape.name });
  expect(codes(both, { age: 1 })).toEqual(["name required"]);
});

test("a patch's rule asks for a preprocessed field at its own path, and is not shown the object without it", async () => {
  const tags = p
    .unknown()
    .transform((sent) => (typeof sent === "string" ? [sent] : sent))
    .pipe(p.array(p.string()));
  const hasMain = ({ tags, main }) => tags.includes(main);
  const options = { reads: ["tags", "main"] };
  for (const rule of [p.check(hasMain, options), p.checkAsync(async (post) => hasMain(post), options)]) {
    const schema = p.object({ post: p.object({ tags, main: p.string() }, rule, rule).partial() });
    expect(await codesAsync(schema, { post: { main: "a" } })).toEqual(["post.tags required"]);
    expect(await codesAsync(schema, { post: { main: "a", tags: "a" } })).toEqual([]);
  }
  const conditional = p.object({ tags, main: p.string() }, p.when({ main: "a" }, { tags: [p.notEmpty()] })).partial();
  expect(codes(conditional, { main: "b" })).toEqual([]);
  expect(codes(conditional, { main: "a" })).toEqual(["tags notEmpty"]);
});

test("the rules of a patch share one computed default", () => {
  let made = 0;
  const seen = [];
  const rule = () => p.check(({ id }) => seen.push(id) > 0, { reads: ["id", "name"] });
  const schema = p.object({ id: p.integer().defaultWith(() => ++made), name: p.string() }, rule(), rule());
  expect(p.assertValid(schema.partial(), { name: "Ada" })).toStrictEqual({ name: "Ada" });
  expect(seen).toEqual([1, 1]);
});

test("optional fields are found whatever the order of the keys, beside unknown ones, and if they are not enumerable", () => {
  const Row = p.object({ a: p.integer().optional(), b: p.integer().optional(), c: p.integer() });
  const hidden = Object.defineProperty({ c: 3 }, "a", { value: 1 });
  const rows = [{ c: 3, b: 2 }, hidden, { extra: 0, b: 2, c: 3 }, { a: 1, c: 3 }];
  expect(JSON.stringify(p.assertValid(p.array(Row), rows))).toBe(
    '[{"b":2,"c":3},{"a":1,"c":3},{"b":2,"c":3},{"a":1,"c":3}]',
  );
});
