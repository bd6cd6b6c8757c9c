import { describe, expect, test, vi } from "vitest";
import * as p from "../index.js";
import { codes } from "../testing/harness.js";

test("coerce() binds text for one value and all below it", () => {
  const schema = p.object({
    page: p.integer().coerce().default(1),
    range: p.object({ to: p.number() }).coerce(),
    n: p.integer(),
  });
  expect(p.assertValid(schema, { page: "", range: { to: "2.5" }, n: 1 })).toEqual({
    page: 1,
    range: { to: 2.5 },
    n: 1,
  });
  expect(codes(schema, { page: "x", range: { to: 1 }, n: "1" })).toEqual(["page type", "n type"]);
  expect(p.assertValid(p.union([p.integer().coerce(), p.string()]), "1")).toBe(1);
  expect(p.assertValid(p.lazy(() => p.boolean()).coerce(), "on")).toBe(true);
});

describe("defaultWith", () => {
  test("makes a value for each use, and checks it", () => {
    let count = 0;
    const id = p.integer(p.max(2)).defaultWith(() => ++count);
    expect(p.assertValid(p.array(id), [undefined, 0, undefined])).toEqual([1, 0, 2]);
    expect(codes(id, undefined)).toEqual(["max"]);
  });

  test("is called once, in a union too", () => {
    const create = vi.fn(() => 1);
    const schema = p.union([p.object({ a: p.integer().defaultWith(create) }), p.object({ b: p.string() })]);
    expect(p.assertValid(schema, {})).toEqual({ a: 1 });
    expect(create).toHaveBeenCalledTimes(1);
  });

  test("a throw or a promise is the server's fault", () => {
    expect(() =>
      p.validate(
        p.integer().defaultWith(() => JSON.parse("{")),
        undefined,
      ),
    ).toThrow(p.ValidatorError);
    expect(() =>
      p.validate(
        p.integer().defaultWith(async () => 1),
        undefined,
      ),
    ).toThrow("returned a promise");
  });
});
