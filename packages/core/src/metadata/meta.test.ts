import { expect, test } from "vitest";
import * as p from "../index.js";

const json = (schema, options) => {
  const { $schema, ...rest } = p.toJsonSchema(schema, options);
  return rest;
};
const Zip = p.string(p.size({ max: 5 })).meta({ id: "Zip", description: "A postal code" });

test("meta reaches describe and JSON Schema, and later calls add to it", () => {
  const meta = { title: "Name", description: "In full", examples: ["Ada"], deprecated: "Use names" };
  const schema = p
    .string()
    .meta({ title: "First", examples: ["Ada"] })
    .optional()
    .meta(meta);
  expect(p.describe(schema).meta).toEqual(meta);
  expect(json(schema)).toEqual({ type: "string", ...meta, deprecated: true });
  expect(json(schema, { target: "openapi-3.0" })).toMatchObject({ example: "Ada" });
  for (const wrong of [{ id: "a/b" }, { titel: "" }, { examples: "Ada" }, null]) {
    expect(() => p.string().meta(wrong)).toThrow("meta takes");
  }
});

test("an id names a type once, and what is added to it stands beside the reference", () => {
  const schema = p.object({
    a: Zip,
    b: Zip.nullable(),
    c: Zip.with(p.size({ min: 4 }))
      .meta({ title: "C" })
      .optional(),
  });
  const $ref = "#/$defs/Zip";
  expect(json(schema)).toEqual({
    type: "object",
    properties: { a: { $ref }, b: { anyOf: [{ $ref }, { type: "null" }] }, c: { $ref, minLength: 4, title: "C" } },
    required: ["a", "b"],
    $defs: { Zip: { type: "string", maxLength: 5, description: "A postal code" } },
  });
  expect(json(Zip)).toEqual(json(schema).$defs.Zip);
});

test("a named type may recur, and two that differ do not share a name", () => {
  const Tree = p.object({ next: p.lazy(() => Tree).optional() }).meta({ id: "Tree" });
  expect(json(p.array(Tree)).$defs).toEqual({
    Tree: { type: "object", properties: { next: { $ref: "#/$defs/Tree" } } },
  });
  const named = (schema) => schema.meta({ id: "Code" });
  const { prefixItems } = json(p.tuple([named(p.string()), named(p.boolean()), named(p.string())]));
  expect(prefixItems.map(({ $ref }) => $ref)).toEqual(["#/$defs/Code", "#/$defs/Code2", "#/$defs/Code"]);
});

test("a method that changes the fields drops the id", () => {
  const User = p.object({ a: p.string() }).meta({ id: "User", title: "A user" });
  for (const changed of [User.pick(["a"]), User.omit([]), User.extend({}), User.partial(), User.required()]) {
    expect([p.describe(changed).meta, json(p.array(changed)).$defs]).toEqual([{ title: "A user" }, undefined]);
  }
});

test("a transform is shown as what is sent, with its later steps beside it", () => {
  const schema = p
    .string(p.trim(), p.size({ max: 9 }))
    .transform(Number)
    .with(p.min(1))
    .pipe(p.number())
    .optional();
  expect(p.describe(schema)).toMatchObject({
    type: "string",
    optional: true,
    normalizers: ["trim"],
    constraints: [{ code: "size" }],
    pipeline: [{ type: "unknown", constraints: [{ code: "min" }] }, { type: "number" }],
  });
  expect(json(schema)).toEqual({
    type: "string",
    maxLength: 9,
    "x-normalizers": ["trim"],
    "x-constraints": [
      { code: "min", attributes: { value: 1 } },
      { code: "pipe", attributes: {} },
    ],
  });
  expect(json(schema, { extensions: false })).toEqual({ type: "string", maxLength: 9 });
  expect(schema["~standard"].jsonSchema.output({ target: "openapi-3.0" })).toEqual({ type: "number" });
});

test("text forms, computed defaults and number keys are described", () => {
  const schema = p.object({
    list: p.commaList(p.array(p.string())),
    text: p.jsonText(p.boolean()),
    at: p.date().defaultWith(() => new Date()),
    stock: p.record(p.enumOf([1, 2]), p.boolean().coerce()),
  });
  expect(p.describe(schema).fields).toMatchObject({
    list: { type: "array", encoding: "commaList" },
    text: { type: "string", encoding: "json", pipeline: [{ type: "boolean" }] },
    at: { computedDefault: true },
    stock: { value: { coerce: true } },
  });
  expect(json(schema)).toMatchObject({
    properties: {
      text: { type: "string", contentMediaType: "application/json", contentSchema: { type: "boolean" } },
      stock: { propertyNames: { enum: ["1", "2"] } },
    },
    required: ["list", "text", "stock"],
  });
});

test("leaving out the x- keywords spares fields and values that only look like them", () => {
  const schema = p.object({ "x-id": p.record(p.string(), p.bigint()).default({ "x-a": 1n }) });
  expect(json(schema, { extensions: false, target: "openapi-3.0" })).toEqual({
    type: "object",
    properties: { "x-id": { type: "object", additionalProperties: {}, default: { "x-a": "1" } } },
  });
});

test("describe shows that a composed constraint reports as one", () => {
  const one = p.defineConstraint({ name: "one", reportAsSingleViolation: true, composedOf: () => [p.notBlank()] });
  expect(p.describe(p.string(one())).constraints[0].reportAsSingleViolation).toBe(true);
});

test("notNull holds on either side of a name", () => {
  const itemsOf = (item) => p.toJsonSchema(p.array(item)).items;
  const $ref = "#/$defs/Name";
  expect(itemsOf(p.string(p.notNull()).meta({ id: "Name" }).nullable())).toEqual({ $ref });
  expect(itemsOf(p.string().nullable().meta({ id: "Name" }).with(p.notNull()))).toEqual({
    $ref,
    not: { type: "null" },
  });
});
