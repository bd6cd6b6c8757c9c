import fc from "fast-check";
import { expect, test } from "vitest";
import * as p from "../../index.js";

const { array, form, integer, lazy, object, record, string, validate } = p;

const Order = object({ address: object({ city: string() }), items: array(object({ qty: integer(p.min(1)) })) });
const order = { address: { city: "Bern" }, items: [{ qty: 2 }] };
const fields = { "address.city": "Bern", "items[4].qty": "2" };
const found = ({ violations }) => violations.map(({ path, code }) => [p.formatPath(path), code]);

function formData(entries) {
  const data = new FormData();
  for (const [name, value] of Object.entries(entries)) data.append(name, value);
  return data;
}

test.each([
  ["FormData", formData(fields)],
  ["URLSearchParams", new URLSearchParams(fields)],
  ["an object of fields", Object.freeze({ ...fields })],
  ["an object with an empty prototype", Object.assign(Object.create(Object.create(null)), fields)],
  ["what is nested already", { address: { city: "Bern" }, items: [{ qty: "2" }] }],
])("reads %s", (_, input) => {
  expect(p.assertValid(form(Order), input)).toEqual(order);
});

test.each([null, "a=1", 3, ["a"], new Map()])("refuses %o", (input) => {
  expect(validate(form(Order), input).valid).toBe(false);
});

test("is a Standard Schema, whose paths are those of the nested value", () => {
  const { validate } = form(Order)["~standard"];
  expect(validate(formData(fields)).value).toEqual(order);
  expect(validate(formData({ ...fields, "items[9].qty": "0" })).issues[0].path).toEqual(["items", 1, "qty"]);
});

test.each([
  ["a lazy", form(lazy(() => Order))],
  ["a transform", form(Order.transform((value) => value))],
  ["a union", form(p.union([object({ other: string() }), Order]))],
  ["a pipe", form(p.unknown().pipe(Order))],
  ["nothing, inside a lazy", lazy(() => form(Order)).optional()],
  ["nothing, before a transform", form(Order).transform((value) => value)],
  ["nothing, as a member", p.union([string(), form(Order)])],
])("holds %s", (_, schema) => {
  expect(p.assertValid(schema, formData(fields))).toEqual(order);
});

test("holds a list, and can be a field", () => {
  expect(p.assertValid(form(Order.shape.items), formData({ "[0].qty": "1", "1.qty": "2" }))).toEqual([
    { qty: 1 },
    { qty: 2 },
  ]);
  expect(found(validate(object({ sent: form(Order), n: integer() }), { sent: formData(fields), n: "1" }))).toEqual([
    ["n", "type"],
  ]);
});

test("rules see the nested fields as their root and parent, sync or not", async () => {
  const seen = [];
  const note = (_, { root, parent }) => seen.push([root.address.city, parent.qty]) > 0;
  const qty = integer(
    p.check(note),
    p.checkAsync(async (value, context) => note(value, context)),
  );
  await p.assertValidAsync(form(Order.extend({ items: array(object({ qty })) })), formData(fields));
  expect(seen).toEqual([
    ["Bern", "2"],
    ["Bern", "2"],
  ]);
});

test("one property of it can be validated", () => {
  const sent = formData({ "items[4].qty": "0" });
  expect(found(p.validateProperty(form(Order), sent, "items[0].qty"))).toEqual([["items[0].qty", "min"]]);
});

test("React's own fields are no unknown keys", () => {
  const sent = formData({ ...fields, $ACTION_KEY: "k", "$ACTION_1:0": "{}", other: "x" });
  expect(found(validate(form(Order.unknownKeys("reject")), sent))).toEqual([["other", "unknownKey"]]);
});

test("is described as the schema that it holds", () => {
  expect(p.describe(form(Order))).toEqual({ ...p.describe(Order), coerce: true, encoding: "form" });
  expect(p.toJsonSchema(form(Order))).toEqual(p.toJsonSchema(Order.coerce()));
});

const Tree = object({
  a: lazy(() => Tree).optional(),
  b: array(lazy(() => Tree)).optional(),
  c: record(
    string(),
    lazy(() => Tree),
  ).optional(),
});

test.each([
  ["dots", `${"a.".repeat(100_000)}a`],
  ["dots and indexes", `${"b.0.".repeat(100_000)}a`],
  ["a record's keys", `${"c.x.".repeat(100_000)}a`],
])("a name of 100,000 %s ends in the depth limit", (_, name) => {
  expect(validate(form(Tree), new URLSearchParams([[name, "x"]])).violations.map(({ code }) => code)).toEqual([
    "limit",
  ]);
});

test("an object that holds itself twice ends in a limit", () => {
  const circle = {};
  Object.assign(circle, { a: circle, b: [circle] });
  expect(validate(form(Tree), circle).violations.map(({ code }) => code)).toEqual(["limit"]);
});

test("no list of names throws, loses a value or writes a prototype", () => {
  const piece = fc.constantFrom(...'abc0.[]"\\', "%22", "[]", "[0]", ".a", "__proto__", "constructor", "prototype");
  const names = fc.array(
    fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join("")),
    { maxLength: 6 },
  );
  const leaves = (value) => (typeof value === "object" ? Object.values(value).flatMap(leaves) : [value]);
  const before = Object.getOwnPropertyNames(Object.prototype);
  fc.assert(
    fc.property(names, fc.constantFrom(...[Tree, record(string(), Tree), array(Tree)].map(form)), (list, schema) => {
      const sent = new URLSearchParams(list.map((name, index) => [name, `${index}`]));
      expect(leaves(p.nestFields(sent, schema)).sort()).toEqual([...sent.values()]);
      validate(schema, sent);
    }),
    { seed: 4, numRuns: 2000 },
  );
  expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(before);
});
