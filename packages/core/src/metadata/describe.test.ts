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
