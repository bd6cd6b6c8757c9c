import { expect, test } from "vitest";
import { bundle, gzippedSize, programs } from "./bundle.js";

const program = programs["Proviso, with defineConstraint"];

test("three fields and a defineConstraint are at most 24.5 kB in a browser", () => {
  expect(gzippedSize(program)).toBeLessThanOrEqual(24_500);
});

// Exporting what a bundle already holds costs only the export's name. So what costs more was not in it.
const bytesAddedBy = (name) =>
  bundle(`${program} export { ${name} as more } from "@proviso/core";`).length - bundle(program).length;

test.each(["object", "string", "email", "size"])("%s, which the program uses, is in its bundle", (name) => {
  expect(bytesAddedBy(name)).toBeLessThan(40);
});

test.each(["date", "map", "record", "tuple", "union", "variant", "fromStandard"])(
  "the unused kind %s stays out",
  (name) => {
    expect(bytesAddedBy(name)).toBeGreaterThan(200);
  },
);

test.each(["url", "uuid", "ipv6", "isoDuration", "past", "digits", "strongPassword", "uniqueElements", "fieldsMatch"])(
  "the unused built-in %s stays out",
  (name) => {
    expect(bytesAddedBy(name)).toBeGreaterThan(100);
  },
);

test("an identifier brings only the package that it uses", () => {
  const withIdentifier = (name) => bundle(`${program} export { ${name} } from "@proviso/core/identifiers";`);
  expect(withIdentifier("creditCard")).toContain("Mastercard");
  expect(withIdentifier("luhn").length - bundle(program).length).toBeLessThan(2000);
});

test("the joined file keeps the names of the classes", async () => {
  const { DefinitionError, ValidationError } = await import("@proviso/core");
  expect([DefinitionError.name, ValidationError.name]).toEqual(["DefinitionError", "ValidationError"]);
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
