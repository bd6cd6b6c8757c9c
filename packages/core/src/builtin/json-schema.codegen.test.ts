import Ajv from "ajv";
import addFormats from "ajv-formats";
import { expect, it } from "vitest";
import * as p from "../index.js";
import { uses } from "../testing/catalogue.js";

const ajv = addFormats(new Ajv({ strictTypes: false }));
const SAMPLES = [
  ...[-1, 0, 0.25, 1, 2, 2.5, 5, 7, 14.1, true, false],
  ...[
    "",
    " ",
    "a",
    "a.",
    "ab",
    "a.b\n",
    "x(a)",
    "😀😀",
    "1",
    "YQ==",
    "YQ=",
    "DE",
    "EUR",
    "a@b.example",
    "1.2.3.4",
    "::1",
  ],
  ...["2030-01-31", "2030-02-31", "09:00:00Z", "2030-01-31T09:00:00Z", "P1D", "urn:a:b"],
  ...["0190f7a2-7c1e-7d3b-9a55-0123456789ab", "0190f7a2-7c1e-1d3b-9a55-0123456789ab"],
  ...[[], [1], [1, 1], [{ a: 1 }, { a: 2 }], {}, { a: 1, b: 2 }],
];
const TYPES = { string: p.string, number: p.number, boolean: p.boolean };
const keywordsOf = (schema) => p.toJsonSchema(schema, { target: "openapi-3.0" });

it("gives keywords on which Ajv reaches the same verdicts", () => {
  const schemas = uses.flatMap(([name, use]) =>
    [
      ...Object.values(TYPES),
      (one) => p.array(p.unknown(), one),
      (one) => p.record(p.string(), p.unknown(), one),
    ].flatMap((type) => {
      try {
        return [[name, type(use)]];
      } catch (error) {
        if (error instanceof p.DefinitionError) return [];
        throw error;
      }
    }),
  );
  const said = schemas
    .map(([name, schema]) => [name, schema, p.toJsonSchema(schema, { target: "draft-07" })])
    .filter(([, , json]) => !json["x-constraints"]);
  const disagreements = said.flatMap(([name, schema, json]) => {
    const test = ajv.compile(json);
    return SAMPLES.filter((value) => test(value) !== p.validate(schema, value).valid).map((value) => [name, value]);
  });
  // Ajv allows the final dot of a fully qualified name.
  expect(disagreements).toEqual([["hostname", "a."]]);
  expect(said.map(([name]) => name)).toEqual(
    expect.arrayContaining(["min", "size", "pattern", "email", "uniqueElements"]),
  );
});

it("anchors a pattern unless it is partial", () => {
  expect(keywordsOf(p.string(p.pattern(/a|[b.]\./)))).toEqual({ type: "string", pattern: "^(?:a|[b.]\\.)$" });
  expect(keywordsOf(p.string(p.pattern("a.", { partial: true })))).toEqual({ type: "string", pattern: "a." });
});

it.each([
  ["a flag", p.string(p.pattern(/a/i))],
  ["a pattern that Unicode mode would read differently", p.string(p.pattern(/.{2}/))],
  ["a pattern that Unicode mode would refuse", p.string(p.pattern("a\\_"))],
  ["a bound that a double would round", p.number(p.min(2n ** 53n + 1n))],
  ["a decimal that a double would round", p.number(p.decimalMax("0.10000000000000000001"))],
  ["a bound on a numeric string", p.string(p.decimalMin("1"))],
  ["uniqueness by a key", p.array(p.unknown(), p.uniqueElements({ by: "id" }))],
])("lists %s under x-constraints instead", (_, schema) => {
  expect(Object.keys(keywordsOf(schema)).filter((key) => key !== "items")).toEqual(["type", "x-constraints"]);
});
