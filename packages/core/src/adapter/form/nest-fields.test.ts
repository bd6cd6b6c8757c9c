import fc from "fast-check";
import { expect, test } from "vitest";
import {
  array,
  commaList,
  file,
  integer,
  jsonText,
  lazy,
  nestFields,
  object,
  record,
  string,
  tuple,
  union,
  unknown,
  validate,
} from "../../index.js";

const nest = (query, schema) => nestFields(new URLSearchParams(query), schema);

test.each([
  ["a=1&b=", { a: "1", b: "" }],
  ["tag=a&tag=b", { tag: ["a", "b"] }],
  ["tag[]=a", { tag: ["a"] }],
  ["tag=a&tag[]=b", { tag: ["a", "b"] }],
  ["filter[min]=1&filter[max]=2", { filter: { min: "1", max: "2" } }],
  ["items[1][sku]=b&items[0][sku]=a&items[0][qty]=2", { items: [{ sku: "a", qty: "2" }, { sku: "b" }] }],
  ["items[][sku]=a&items[][qty]=1", { items: [{ sku: "a", qty: "1" }] }],
  ["items[][sku]=a&items[][sku]=b", { items: [{ sku: ["a", "b"] }] }],
  ["grid[0][]=a&grid[0][]=b&grid[1][]=c", { grid: [["a", "b"], ["c"]] }],
  ["0=a&1=b", { 0: "a", 1: "b" }],
  ["a[00]=x", { a: { "00": "x" } }],
])("nests %s", (query, expected) => {
  expect(nest(query)).toEqual(expected);
});

test.each(["a.b", "a[b", "a]b", "a[b]c", "[a]", "a[b][", ""])("takes the name %j as it is", (name) => {
  expect(nestFields([[name, "1"]])).toEqual({ [name]: "1" });
});

test.each([
  ["a=1&a[b]=2", { a: ["1", { b: "2" }] }],
  ["a[b]=2&a=1", { a: ["1", { b: "2" }] }],
  ["a[]=1&a[b]=2", { a: ["1", { b: "2" }] }],
  ["a[0]=1&a[b]=2", { a: { 0: "1", b: "2" } }],
  ["a[0]=1&a[0]=2", { a: [["1", "2"]] }],
])("keeps both sides of the conflict in %s", (query, expected) => {
  expect(nest(query)).toEqual(expected);
});

test("every value that was sent is in the result exactly once", () => {
  const step = fc.constantFrom("[]", "[0]", "[1]", "[7]", "[a]", "[__proto__]", "[", "]");
  const name = fc.tuple(fc.constantFrom("a", "b", "__proto__"), fc.array(step, { maxLength: 3 }));
  const Lists = object({ a: array(string()), b: record(string(), array(string())) });
  const Encoded = object({ a: commaList(array(string())), b: jsonText(Lists) });
  const schemas = [undefined, Lists, Encoded, Lists.transform(Object.values), unknown().pipe(Lists)];
  const leaves = (value) => (typeof value === "object" ? Object.values(value).flatMap(leaves) : [value]);
  fc.assert(
    fc.property(fc.array(name), fc.constantFrom(...schemas), (names, schema) => {
      const fields = names.map(([first, steps], index) => [first + steps.join(""), index]);
      expect(leaves(nestFields(fields, schema)).sort((a, b) => a - b)).toEqual(names.map((_, index) => index));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("the schema tells a list's indexes from a record's keys", () => {
  const Form = object({
    rows: array(lazy(() => object({ qty: record(string(), integer()) }))),
    pair: tuple([string(), array(string())]),
    answers: object({ 0: string() }),
  });
  expect(nest("rows[10][qty][0]=1&rows[9][qty][7]=2&pair[0]=a&pair[1][4]=b&answers[0]=x", Form)).toEqual({
    rows: [{ qty: { 7: "2" } }, { qty: { 0: "1" } }],
    pair: ["a", ["b"]],
    answers: { 0: "x" },
  });
});

test("repeated fields are a list even where the schema wants a record", () => {
  expect(nestFields({ qty: ["1", "2"] }, object({ qty: record(string(), integer()) }))).toEqual({ qty: ["1", "2"] });
});

test("a huge index makes no huge list", () => {
  const List = object({ a: array(string()) });
  expect(nest("a[4294967294]=x")).toEqual({ a: { 4294967294: "x" } });
  expect(nest("a[4294967294]=x&a[3]=y", List)).toEqual({ a: ["y", "x"] });
  expect(nestFields({ a: Object.assign([], { 4294967294: "x" }) }, List)).toEqual({ a: ["x"] });
});

test("no prototype is read or written", () => {
  const nested = nest("__proto__[admin]=1&constructor[prototype][admin]=1&toString=x");
  expect(JSON.stringify(nested)).toBe(
    '{"__proto__":{"admin":"1"},"constructor":{"prototype":{"admin":"1"}},"toString":"x"}',
  );
  expect([nested.admin, {}.admin]).toEqual([undefined, undefined]);
});

test("a name nested 100,000 deep ends in the depth limit", () => {
  const Chain = object({ next: lazy(() => Chain).optional() });
  const nested = nestFields([[`next${"[next]".repeat(100_000)}`, "x"]], Chain);
  expect(validate(Chain, nested, { coerce: true }).violations.map(({ code }) => code)).toEqual(["limit"]);
});

test("joins fields to what a parser has nested already, and leaves that as it was", () => {
  const photo = new File(["x"], "a.png");
  const items = [{ sku: "a" }];
  const fields = [
    ["items", items],
    ["items[0][photo]", photo],
    ["tag[]", ["a", "b"]],
    ["none", []],
    ["empty", {}],
  ];
  expect(nestFields(fields)).toEqual({ items: [{ sku: "a", photo }], tag: ["a", "b"], none: [], empty: {} });
  expect(items).toEqual([{ sku: "a" }]);
});

test("reads FormData", () => {
  const form = new FormData();
  form.append("files", new File(["x"], "a.txt"));
  form.append("files", new File(["y"], "b.txt"));
  expect(nestFields(form).files.map(({ name }) => name)).toEqual(["a.txt", "b.txt"]);
});

test("an untouched file input is no item of a list, unless it has an index", () => {
  const Album = object({ ph: array(file().optional()).optional() });
  const [none, photo] = [new File([], ""), new File(["x"], "a.png")];
  const bind = (name, ...files) => {
    const fields = files.map((one, index) => [name.replace("#", index), one]);
    return validate(Album, nestFields(fields, Album), { coerce: true }).value.ph?.map((one) => one?.name);
  };
  for (const name of ["ph[]", "ph"]) {
    expect([bind(name, none), bind(name, none, none), bind(name, none, photo)]).toEqual([
      undefined,
      undefined,
      ["a.png"],
    ]);
  }
  expect(bind("ph[#]", none, photo)).toEqual([undefined, "a.png"]);
});

test("no list of names makes binding throw, or drop a field that the schema declares", () => {
  const Row = object({ n: integer().optional() });
  const Fields = object({ rows: array(Row).optional(), "page[size]": integer().optional(), one: Row.optional() });
  const ByIndex = array(Row)
    .transform((rows) => ({ ...rows }))
    .pipe(record(string(), Row));
  const forms = fc.constantFrom(
    union([Fields]),
    Fields.transform(Object.values).pipe(array(unknown())),
    unknown()
      .transform((sent) => sent)
      .pipe(Fields),
    Fields.extend({ rows: ByIndex.optional() }),
    Fields.extend({ rows: commaList(array(Row)).optional() }),
  );
  const noise = fc.array(fc.constantFrom("rows", "one", "page", "[", "]", "[]", "[0]", "[x]", "[n]", "[__proto__]"));
  const declared = fc.constantFrom("rows[0][n]", "rows[7][n]", "rows[][n]", "one[n]", "page[size]");
  fc.assert(
    fc.property(fc.array(noise, { maxLength: 3 }), declared, forms, (others, name, Form) => {
      const fields = [...others.map((parts) => [parts.join(""), "1"]), [name, "42"]];
      const { valid, value } = validate(Form, nestFields(fields, Form), { coerce: true });
      if (valid) expect(JSON.stringify(value)).toContain("42");
    }),
    { seed: 2, numRuns: 1500 },
  );
});

test("rows are kept where a union's members disagree on whether they are a list", () => {
  const Row = object({ n: integer().optional() });
  const Form = union([object({ rows: array(Row) }), object({ rows: record(string(), Row) })]);
  expect(validate(Form, nest("rows[0][n]=1&rows[2][n]=2", Form), { coerce: true }).value).toEqual({
    rows: [{ n: 1 }, { n: 2 }],
  });
});

test("a member whose missing field may be left out is among those that a form can be meant for", () => {
  const note = union([union([string(), integer()]).optional(), array(string())]);
  const Form = union([
    object({ note, qty: record(string(), integer()) }),
    object({ id: string(), qty: array(integer()) }),
  ]);
  expect(validate(Form, nest("qty[7]=1", Form), { coerce: true }).value).toEqual({ qty: { 7: 1 } });
});

test("dotted names find their way through a hundred members that all recur", () => {
  const members = Array.from({ length: 100 }, (_, at) =>
    object({ [`own${at}`]: array(string()).optional(), next: lazy(() => Wide).optional() }),
  );
  const Wide = union(members);
  const nested = nestFields([[`${"next.".repeat(200)}own99.4`, "x"]], Wide);
  expect(Array.from({ length: 200 }).reduce(({ next }) => next, nested)).toEqual({ own99: ["x"] });
});

test("JSON is read only where plain text could not be meant", () => {
  const Row = object({ n: integer() });
  const schema = object({
    row: Row,
    rows: array(Row),
    each: array(Row),
    tags: array(string()),
    any: union([string(), Row]),
    bad: Row,
  });
  const json = '{"n":1}';
  const sent = { row: json, rows: `[${json}]`, each: [json, json], tags: '["a"]', any: json, bad: "{n" };
  expect(nestFields(sent, schema)).toEqual({ ...sent, row: { n: 1 }, rows: [{ n: 1 }], each: [{ n: 1 }, { n: 1 }] });
});
