import fc from "fast-check";
import { expect, test } from "vitest";
import { array, formatPath, lazy, nestFields, object, record, string, tuple, union, unknown } from "../../index.js";

const Row = object({ sku: string(), tags: array(string()) });
const Order = object({
  address: object({ city: string(), "zip.code": string(), "house no": string() }),
  "address.line": string(),
  "v1.0": Row,
  items: array(Row),
  pair: tuple([string(), Row]),
  labels: record(string(), string()),
  users: record(string(), Row),
  either: union([string(), lazy(() => Row)]),
  name: string(),
  any: unknown(),
});

test.each([
  ["address.city", { address: { city: "x" } }],
  ["items[0].sku", { items: [{ sku: "x" }] }],
  ["items.0.sku", { items: [{ sku: "x" }] }],
  ["items.3[tags].0", { items: [{ tags: ["x"] }] }],
  ["items[].tags[]", { items: [{ tags: ["x"] }] }],
  ["items.sku", { items: { sku: "x" } }],
  ["items.new1.sku", { items: [{ sku: "x" }] }],
  ["pair.1.sku", { pair: [undefined, { sku: "x" }] }],
  ["either.sku", { either: { sku: "x" } }],
  // A declared name wins.
  ["address.line", { "address.line": "x" }],
  ["address.zip.code", { address: { "zip.code": "x" } }],
  ["v1.0.sku", { "v1.0": { sku: "x" } }],
  // A record's key keeps its dots.
  ["labels.en", { labels: { en: "x" } }],
  ["labels.a.b", { labels: { "a.b": "x" } }],
  ["users[a.sku].sku", { users: { "a.sku": { sku: "x" } } }],
  ["users.ada@example.com.sku", { users: { "ada@example.com": { sku: "x" } } }],
  // As formatPath quotes them, and as a browser then escapes them in multipart.
  ['address["house no"]', { address: { "house no": "x" } }],
  ['["v1.0"].sku', { "v1.0": { sku: "x" } }],
  ['labels["a]b"]', { labels: { "a]b": "x" } }],
  ['labels[""]', { labels: { "": "x" } }],
  ["labels[%22a.b%22]", { labels: { "a.b": "x" } }],
  ['labels["a"]', { labels: { '"a"': "x" } }],
])("the name %s binds", (name, expected) => {
  expect(nestFields([[name, "x"]], Order)).toEqual(expected);
});

test.each(["name.first", "any.a", "other.a", "address.", ".address", "labels[en].a", "items[0]sku"])(
  "the name %s stays whole",
  (name) => expect(nestFields([[name, "x"]], Order)).toEqual({ [name]: "x" }),
);

test.each([
  [string(), "a.b", { "a.b": "x" }],
  [array(string()), "v1.0", { "v1.0": "x" }],
  [Row, "a.b[sku]", { "a.b": { sku: "x" } }],
  [record(string(), string()), "a.b[c]", { "a.b": { c: "x" } }],
  [Row, "a.sku", { a: { sku: "x" } }],
])("the keys of a form that is a record keep their dots (%#)", (value, name, expected) => {
  expect(nestFields([[name, "x"]], record(string(), value))).toEqual(expected);
});

test("whatever its keys, the name that formatPath writes leads back to the path", () => {
  const key = fc.string({ unit: fc.constantFrom(...'ab0.[]"\\ %2\n'), maxLength: 4 });
  const step = fc.oneof(
    key.map((name) => ({ key: name, around: (inner) => object({ [name]: inner }) })),
    key.map((name) => ({ key: name, around: (inner) => record(string(), inner) })),
    fc.constant({ key: 0, around: array }),
  );
  fc.assert(
    fc.property(key, fc.array(step, { maxLength: 4 }), (first, steps) => {
      const schema = object({ [first]: steps.reduceRight((inner, { around }) => around(inner), string()) });
      const value = steps.reduceRight((inner, { key }) => (key === 0 ? [inner] : { [key]: inner }), "x");
      const name = formatPath([first, ...steps.map(({ key }) => key)]);
      expect(nestFields([[name, "x"]], schema), name).toEqual({ [first]: value });
    }),
    { seed: 3, numRuns: 2000 },
  );
});
