import { describe, expect, it } from "vitest";
import * as p from "../index.js";
import { codes } from "../testing/harness.js";
import { expectVerdicts, refusal } from "../testing/verdicts.js";

const fields = { a: p.unknown(), b: p.unknown(), c: p.unknown() };
const report = (schema, value) => p.validate(schema, value).violations.map(({ path, message }) => [path, message]);

describe("fieldsMatch", () => {
  const schema = p.object(fields, p.fieldsMatch({ field: "a", match: "b" }));

  it("wants equal values, or neither", () => {
    expectVerdicts(schema, "fieldsMatch", {
      accepts: [{ a: "x", b: "x" }, {}, { a: null }, { a: new Date(1), b: new Date(1) }, { a: [1], b: [1] }],
      refuses: [{ a: "x", b: "X" }, { a: "" }, { b: {} }, { a: 1, b: "1" }, { a: new Date(1), b: new Date(2) }],
    });
  });

  it("reports at the confirmation, without either value", () => {
    expect(report(schema, { a: "x", b: "y" })).toEqual([[["b"], "must match a"]]);
  });
});

describe("requiredWith", () => {
  const schema = p.object(fields, p.requiredWith({ fields: ["b", "c"], dependsOn: "a" }));

  it("applies once the other field is present, even if falsy", () => {
    expectVerdicts(schema, "requiredWith", {
      accepts: [{}, { a: null }, { b: 1 }, { a: 1, b: 0, c: "" }],
      refuses: [
        { a: 0, b: 1 },
        { a: false, b: null, c: 1 },
      ],
    });
  });

  it("reports each missing field", () => {
    expect(report(schema, { a: 1 })).toEqual([
      [["b"], "is required when a is given"],
      [["c"], "is required when a is given"],
    ]);
  });
});

describe("ordered", () => {
  const loose = p.object(fields, p.ordered({ first: "a", second: "b" }));
  const strict = p.object(fields, p.ordered({ first: "a", second: "b", strict: true }));

  it.each([
    [1, 1.5],
    [2n ** 64n, 2n ** 64n + 1n],
    [1, 2n],
    ["9.5", "10"],
    [new Date(1), new Date(2)],
    ["2030-01-31", "2030-02-01"],
    ["2030-01-01T10:00:00+02:00", "2030-01-01T09:00:00Z"],
    ["10:00:00+02:00", "09:00:00Z"],
    ["09:00", "10:00"],
    [new Date(0), "1970-01-02"],
  ])("puts %s before %s", (a, b) => {
    expectVerdicts(loose, "ordered", {
      accepts: [{ a, b }, { a, b: a }, { a }, { a: null, b }],
      refuses: [{ a: b, b: a }],
    });
    expectVerdicts(strict, "ordered", {
      accepts: [{ a, b }],
      refuses: [
        { a, b: a },
        { a: b, b: a },
      ],
    });
  });

  it("refuses values that have no order", () => {
    expectVerdicts(loose, "ordered", {
      accepts: [],
      refuses: [
        { a: 1, b: "x" },
        { a: Object.create(null), b: {} },
        { a: Symbol(), b: 1 },
        { a: Number.NaN, b: 1 },
      ],
    });
  });

  it("reports at the second field, in words for numbers or for dates", () => {
    const values = [
      { a: 2, b: 1 },
      { a: new Date(2), b: new Date(1) },
    ];
    expect([loose, strict].flatMap((schema) => values.flatMap((value) => report(schema, value)))).toEqual([
      [["b"], "must not be less than a"],
      [["b"], "must not be before a"],
      [["b"], "must be greater than a"],
      [["b"], "must be after a"],
    ]);
  });

  it("runs although an unrelated field is missing", () => {
    const schema = p.object(
      { title: p.string(), lo: p.number(), hi: p.number() },
      p.ordered({ first: "lo", second: "hi" }),
    );
    expect(codes(schema, { lo: 9, hi: 2 })).toEqual(["title required", "hi ordered"]);
  });
});

it("atLeastOneOf wants one or more, and reports at the object", () => {
  const schema = p.object(fields, p.atLeastOneOf({ fields: ["a", "b"] }));
  expectVerdicts(schema, "atLeastOneOf", {
    accepts: [{ a: 0 }, { b: "" }, { a: 1, b: 1 }],
    refuses: [{ c: 1 }, { a: null }],
  });
  expect(report(schema, {})).toEqual([[[], "at least one of a and b is required"]]);
});

it("exactlyOneOf wants one and no more, and reports at the object", () => {
  const schema = p.object(fields, p.exactlyOneOf({ fields: ["a", "b"] }));
  expectVerdicts(schema, "exactlyOneOf", {
    accepts: [{ a: 0 }, { a: null, b: 1, c: 1 }],
    refuses: [{}, { a: 1, b: 1 }],
  });
  expect(report(schema, {})).toEqual([[[], "exactly one of a and b must be given"]]);
});

it("lets a use's message replace the one at the field", () => {
  const schema = p.object(
    fields,
    p.fieldsMatch({ field: "a", match: "b", message: "one" }),
    p.ordered({ first: "a", second: "b", message: "two" }),
    p.requiredWith({ fields: ["c"], dependsOn: "a", message: "three" }),
  );
  expect(report(schema, { a: 2, b: 1 })).toEqual([
    [["b"], "one"],
    [["b"], "two"],
    [["c"], "three"],
  ]);
});

it("does not take an inherited name for a field that was sent", () => {
  const schema = p.object({ toString: p.unknown(), a: p.unknown() }, p.atLeastOneOf({ fields: ["toString", "a"] }));
  expect(codes(schema, {})).toEqual(["atLeastOneOf"]);
});

it("refuses a field that is repeated or that the object lacks", () => {
  expect(refusal(() => p.fieldsMatch({ field: "a", match: "a" }))).toContain("at least two fields, each only once");
  expect(refusal(() => p.exactlyOneOf({ fields: [] }))).toContain("at least two fields, each only once");
  expect(refusal(() => p.object(fields, p.ordered({ first: "a", second: "z" })))).toContain("names the field z");
});
