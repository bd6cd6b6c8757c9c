import { expect, test } from "vitest";
import { bundle, gzippedSize, programs } from "./bundle.js";

test("a three-field schema is at most 12 kB in a browser", () => {
  expect(gzippedSize(programs.Proviso)).toBeLessThanOrEqual(12_000);
});

const foreign =
  '{ "~standard": { version: 1, vendor: "other", validate: async () => ({ issues: [{ message: "no" }] }) } }';

test.each([
  ["a date", "p.date()", '"2030-01-01T00:00"', "type"],
  ["a union", "p.union([p.string(p.email()), p.string(p.uuid())])", '"a"', "union"],
  ["a context", "p.date(p.past())", '"2999-01-01T00:00:00Z"', "past"],
  [
    "a patch",
    'p.object({ a: p.string(), b: p.string() }, p.fieldsMatch({ field: "a", match: "b" })).partial()',
    '{ a: "" }',
    "required",
  ],
  ["an async check", "p.string(p.checkAsync(async () => false))", '""', "check"],
  ["an async wrapped schema", `p.fromStandard(${foreign}).async()`, '""', "schema"],
  [
    "a sequence",
    'p.string(p.email({ groups: [Later] }), p.notEmpty()).convertGroups([{ from: p.Default, to: p.sequence("S", [p.Default, Later]) }])',
    '""',
    "notEmpty",
  ],
])("%s brings what it needs into a bundle", async (_, schema, input, code) => {
  const source = bundle(`import * as p from "@proviso/core";
    const Later = p.group("Later", { extends: [] });
    export const { issues } = await ${schema}["~standard"].validate(${input});`);
  const { issues } = await import(`data:text/javascript;base64,${Buffer.from(source).toString("base64")}`);
  expect(issues.map((issue) => issue.code)).toEqual([code]);
});
