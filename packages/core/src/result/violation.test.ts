import { inspect } from "node:util";
import { expect, test } from "vitest";
import * as p from "../index.js";
import { thrownBy } from "../testing/harness.js";

const failing = (options) => p.check(() => false, options);
const violationsOf = (...constraints) => p.validate(p.string(...constraints), "").violations;

test("a violation has its rule's details", () => {
  const [violation] = p.validate(
    p.object({ age: p.integer(p.min(18, { message: "{value}+", payload: { hint: 1 } })) }),
    { age: 3 },
  ).violations;
  expect({ ...violation }).toEqual({
    code: "min",
    path: ["age"],
    message: "18+",
    template: "{value}+",
    attributes: { value: 18 },
    payload: { hint: 1 },
    severity: "error",
  });
});

test("the rejected value is there in process, but in nothing that gets logged or sent", () => {
  const error = thrownBy(() =>
    p.assertValid(p.object({ password: p.string(p.size({ min: 12 })) }, failing()), { password: "hunter2" }),
  );
  expect(error).toBeInstanceOf(p.ValidationError);
  expect(error.violations[0].value).toBe("hunter2");
  const wire = p.toWire(error.violations, { expose: ["attributes", "payload"] });
  expect(
    [error.stack, JSON.stringify([error, wire]), inspect(error, { depth: null, showHidden: true })].join(),
  ).not.toContain("hunter2");
});

test("a ValidationError's message lists the first errors", () => {
  expect(thrownBy(() => p.assertValid(p.array(p.string()), Array(7).fill(0))).message).toBe(
    "[0]: must be text; [1]: must be text; [2]: must be text; [3]: must be text; [4]: must be text; (+2)",
  );
});

test("a warning leaves the result valid", () => {
  expect(p.validate(p.string(failing({ payload: { severity: "warning" } })), "a")).toMatchObject({
    valid: true,
    value: "a",
    violations: [{ severity: "warning" }],
  });
});

test("toWire gives plain JSON, with attributes and payload only on request", () => {
  const { violations } = p.validate(p.bigint(p.min(5n, { payload: { status: 409 } })), 1n);
  const plain = { code: "min", path: [], message: "must be at least 5", severity: "error" };
  expect(p.toWire(violations)).toStrictEqual([plain]);
  expect(p.toWire(violations, { expose: ["attributes", "payload"] })).toStrictEqual([
    { ...plain, attributes: { value: "5" }, payload: { status: 409 } },
  ]);
});

test("statusOf needs every error to agree", () => {
  const conflict = failing({ payload: { status: 409 } });
  expect(p.statusOf(violationsOf(conflict, conflict, failing({ payload: { severity: "warning" } })))).toBe(409);
  expect(p.statusOf(violationsOf(conflict, failing()))).toBeUndefined();
});

test.each([
  [[], ""],
  [["items", 0, "sku"], "items[0].sku"],
  [[1, "größe", "0"], "[1].größe.0"],
  [["a.b", "", 'q"\n'], '["a.b"][""]["q\\"\\n"]'],
])("formatPath writes %j as %s", (path, text) => {
  expect(p.formatPath(path)).toBe(text);
});

test("byField sorts messages for a form", () => {
  const at = (path, message) => failing({ path, message });
  const sorted = p.byField(
    violationsOf(at([], "top"), at(["a", 0], "one"), at(["a", 0], "two"), at("__proto__", "odd")),
  );
  expect(JSON.stringify(sorted)).toBe('{"fields":{"a[0]":["one","two"],"__proto__":["odd"]},"global":["top"]}');
});

test("a Standard Schema issue's JSON is the wire form, and the rest stays readable", () => {
  const { issues } = p.bigint(p.max(5n, { payload: { owner: "risk" } }))["~standard"].validate(6n);
  expect(JSON.stringify(issues)).toBe('[{"code":"max","path":[],"message":"must be at most 5","severity":"error"}]');
  expect([issues[0].payload, issues[0].attributes, issues[0].value]).toEqual([{ owner: "risk" }, { value: 5n }, 6n]);
});
