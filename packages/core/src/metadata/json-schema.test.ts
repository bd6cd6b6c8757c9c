import { expect, test } from "vitest";
import { z } from "zod";
import * as p from "../index.js";

const body = (schema, options) => {
  const { $schema, ...rest } = p.toJsonSchema(schema, options);
  return rest;
};

test("gives the keywords of the requested groups", () => {
  const Update = p.group("Update", { extends: [p.Default] });
  const schema = p.object({
    id: p
      .number(p.notNull({ groups: [Update] }), p.min(1))
      .optional()
      .nullable(),
    role: p.enumOf(["a", "b"]).default("a"),
  });
  const role = { type: "string", enum: ["a", "b"], default: "a" };
  expect(p.toJsonSchema(schema)).toStrictEqual({
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: "object",
    properties: { id: { type: ["number", "null"], minimum: 1 }, role },
  });
  expect(body(schema, { groups: [Update] })).toStrictEqual({
    type: "object",
    properties: { id: { type: "number", minimum: 1 }, role },
    required: ["id"],
  });
  expect(schema["~standard"].jsonSchema.output({ target: "draft-07" })).toMatchObject({
    required: ["role"],
    additionalProperties: false,
  });
});

test("what it cannot say, and warnings, go under x-constraints", () => {
  expect(
    body(
      p.number(
        p.check(() => true, { code: "lucky" }),
        p.max(5, { payload: { severity: "warning" } }),
      ),
    ),
  ).toStrictEqual({
    type: "number",
    "x-constraints": [
      { code: "lucky", attributes: {} },
      { code: "max", attributes: { value: 5 }, severity: "warning" },
    ],
  });
});

test("each target gets its own dialect", () => {
  const schema = p.tuple([p.number(p.exclusiveMin(0)).nullable()]);
  const length = { type: "array", minItems: 1, maxItems: 1 };
  const item = { type: ["number", "null"], exclusiveMinimum: 0 };
  expect(body(schema)).toStrictEqual({ ...length, prefixItems: [item] });
  expect(p.toJsonSchema(schema, { target: "draft-07" })).toStrictEqual({
    $schema: "http://json-schema.org/draft-07/schema#",
    ...length,
    items: [item],
  });
  expect(p.toJsonSchema(schema, { target: "openapi-3.0" })).toStrictEqual({
    ...length,
    items: { anyOf: [{ type: "number", nullable: true, minimum: 0, exclusiveMinimum: true }] },
  });
  expect(() => p.toJsonSchema(schema, { target: "draft-04" })).toThrow(
    "Set target to one of draft-2020-12, draft-07, openapi-3.0",
  );
});

test("a recursive schema refers to itself", () => {
  const Nested = p.array(p.lazy(() => Nested));
  const at = ($ref) => ({ type: "array", items: { $ref } });
  expect(body(Nested)).toStrictEqual(at("#"));
  expect(body(p.array(Nested))).toStrictEqual({ ...at("#/$defs/schema1"), $defs: { schema1: at("#/$defs/schema1") } });
  expect(body(p.array(Nested), { target: "draft-07" })).toStrictEqual({
    ...at("#/definitions/schema1"),
    definitions: { schema1: at("#/definitions/schema1") },
  });
});

test("a wrapped schema gives its own JSON Schema, and a type that JSON lacks is marked", () => {
  expect(body(p.fromStandard(z.string().min(2)))).toStrictEqual({ type: "string", minLength: 2 });
  expect(body(p.set(p.string()))).toStrictEqual({ "x-type": "set" });
});

test("a wrapped schema decides whether its field is required, and may transform before its constraints", () => {
  const schema = p.object({
    a: p.fromStandard(z.string().optional()),
    b: p.fromStandard(z.string().transform(Number), p.min(1)),
  });
  expect(body(schema)).toStrictEqual({
    type: "object",
    properties: {
      a: { type: "string" },
      b: { type: "string", "x-constraints": [{ code: "min", attributes: { value: 1 } }] },
    },
    required: ["b"],
  });
});

test("a condition that a computed default may decide is listed, not written as if and then", () => {
  const kind = p.string().defaultWith(() => "company");
  const schema = p.object({ kind, vat: p.string().optional() }, p.when({ kind: "company" }, { vat: [p.notNull()] }));
  expect(p.toJsonSchema(schema)).not.toHaveProperty("allOf");
  expect(p.toJsonSchema(schema)["x-constraints"]).toEqual([{ code: "when", attributes: {} }]);
});
