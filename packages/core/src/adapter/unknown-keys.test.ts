import { expect, test } from "vitest";
import { classOf, schemaOf } from "../classes/index.js";
import * as p from "../index.js";
import { rejectingUnknownKeys } from "./index.js";

const unknownIn = (schema, value) =>
  p.validate(rejectingUnknownKeys(schema), value).violations.map(({ path, code }) => `${path.join(".")} ${code}`);

const Item = p.object({ id: p.integer() });
const extra = { id: 1, x: 1 };

test.each([
  ["a field", p.object({ a: Item.optional() }), { a: extra }, "a.x"],
  ["a list", p.array(Item), [extra], "0.x"],
  ["a tuple", p.tuple([Item]), [extra], "0.x"],
  ["a record", p.record(p.string(), Item), { a: extra }, "a.x"],
  ["a variant", p.variant("t", [Item.extend({ t: p.literal("a") })]), { t: "a", ...extra }, "x"],
  ["a union", p.union([Item, p.string()]), extra, "x"],
  ["a transform's source", Item.transform(({ id }) => id), extra, "x"],
  ["a patch", p.object({ a: p.lazy(() => Item) }).partial(), { a: extra }, "a.x"],
  ["JSON text", p.jsonText(Item), JSON.stringify(extra), "x"],
  ["an object that keeps its own", p.object({ a: Item }).unknownKeys("keep"), { a: extra, b: 1 }, "a.x"],
  ["an object that strips its own", p.object({ a: Item }).unknownKeys("strip"), { a: extra, b: 1 }, "a.x"],
])("reaches into %s", (_, schema, value, path) => {
  expect(unknownIn(schema, value)).toEqual([`${path} unknownKey`]);
  expect(p.validate(schema, value).valid).toBe(true);
});

test("follows recursion, and keeps classes and names", () => {
  class Tree extends classOf(p.object({ next: p.lazy(() => schemaOf(Tree)).optional() })) {}
  expect(unknownIn(schemaOf(Tree), { next: { next: { x: 1 } } })).toEqual(["next.next.x unknownKey"]);
  const strict = rejectingUnknownKeys(schemaOf(Tree));
  expect(p.assertValid(strict, { next: {} }).next).toBeInstanceOf(Tree);
  expect(p.toJsonSchema(p.array(strict)).$defs).toEqual({
    Tree: { type: "object", properties: { next: { $ref: "#/$defs/Tree" } }, additionalProperties: false },
  });
});
