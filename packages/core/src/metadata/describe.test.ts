import { expect, test } from "vitest";
import * as p from "../index.js";

const plain = { optional: false, nullable: false, constraints: [] };

test("describes types, modifiers and constraints as plain data", () => {
  const Strict = p.group("Strict", { extends: [] });
  const adult = p.defineConstraint({ name: "adult", composedOf: () => [p.min(18)] });
  const schema = p
    .object({
      age: p.integer(adult({ groups: [Strict], payload: { hint: "id" } })).nullable(),
      tags: p.array(p.enumOf(["a"])).default([]),
    })
    .convertGroups([{ from: p.Default, to: Strict }]);
  const common = { groups: ["Strict"], payload: { hint: "id" }, mode: "sync" };
  const part = { ...common, code: "min", template: "{min.message}", attributes: { value: 18 } };
  expect(p.describe(schema)).toStrictEqual({
    ...plain,
    type: "object",
    unknownKeys: "strip",
    conversions: [{ from: "Default", to: "Strict" }],
    fields: {
      age: {
        ...plain,
        type: "integer",
        nullable: true,
        constraints: [
          { ...common, code: "adult", template: "{adult.message}", attributes: {}, composition: "all", parts: [part] },
        ],
      },
      tags: { ...plain, type: "array", default: [], item: { ...plain, type: "enum", values: ["a"] } },
    },
  });
});

test("a schema that recurs is a reference to its first description", () => {
  const Chain = p.object({ next: p.lazy(() => Chain).optional() });
  expect(p.describe(p.map(p.string(), Chain)).value.fields.next).toStrictEqual({
    ...plain,
    type: "reference",
    optional: true,
    target: "value",
  });
});

/** The first of some types that each have a field for every one of them. */
function mesh(count) {
  const fields = Array.from({ length: count }, (_, at) => [`t${at}`, p.lazy(() => types[at]).optional()]);
  const types = fields.map(() => p.object(Object.fromEntries(fields)));
  return types[0];
}

test("a few types that refer to each other are written out on every way", () => {
  const { t1, t2 } = p.describe(mesh(3)).fields;
  expect([t1.fields.t2.type, t2.type, t2.fields.t1.type]).toEqual(["object", "object", "object"]);
});

test("many types that refer to each other are written out once each", () => {
  const tree = p.describe(mesh(20));
  expect(JSON.stringify(tree).match(/"type":"object"/g)).toHaveLength(20);
  expect(tree.fields.t2).toStrictEqual({ ...plain, type: "reference", optional: true, target: "fields.t1.fields.t2" });
});
