import { expect, test, vi } from "vitest";
import { createValidator, group, integer, min, object, validate } from "../index.js";

test("this project runs on the walker that it is named after", ({ task }) => {
  const generates = (() => {
    try {
      return new Function("return true")();
    } catch {
      return false;
    }
  })();
  expect(generates).toBe(task.file.projectName === "generated");
  const schema = object({ count: integer(min(1)) });
  expect(validate(schema, { count: 1 })).toEqual({ valid: true, value: { count: 1 }, violations: [] });
  expect(`${schema["~programs"][0].root.walk}`.includes('"count"')).toBe(generates);
});

test("codegen: false does not even try new Function", () => {
  const spy = vi.fn(Function);
  spy.prototype = Function.prototype;
  vi.stubGlobal("Function", spy);
  const result = createValidator({ codegen: false }).validate(object({ count: integer(min(1)) }), { count: 0 });
  vi.unstubAllGlobals();
  expect(result.valid).toBe(false);
  expect(spy).not.toHaveBeenCalled();
});

test("fresh groups arrays share one plan, and fresh groups do not grow the cache for ever", () => {
  const schema = integer();
  const Strict = group("Strict", { extends: [] });
  for (let call = 0; call < 100; call++) validate(schema, 1, { groups: [Strict] });
  expect(schema["~programs"]).toHaveLength(1);
  for (let call = 0; call < 100; call++) validate(schema, 1, { groups: [group("Fresh", { extends: [] })] });
  expect(schema["~programs"]).toHaveLength(64);
});
