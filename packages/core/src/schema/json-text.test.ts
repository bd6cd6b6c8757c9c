import { expect, test } from "vitest";
import * as p from "../index.js";
import { codes, messages } from "../testing/harness.js";

const Settings = p.jsonText(p.object({ size: p.integer(), note: p.string().optional() }));

test("checks what the text holds", () => {
  expect(p.assertValid(Settings, '{"size":1,"other":2}')).toEqual({ size: 1 });
  expect(codes(p.object({ settings: Settings }), { settings: "{}" })).toEqual(["settings.size required"]);
});

test("what is not JSON text is a violation that does not quote it", () => {
  expect([messages(Settings, "{secret"), messages(Settings, {})]).toEqual(Array(2).fill(["must be valid JSON text"]));
});

test("inside a form, the JSON keeps its own types", () => {
  expect(codes(Settings, '{"size":"1"}', { coerce: true })).toEqual(["size type"]);
  expect(p.assertValid(Settings, '{"size":1,"note":""}', { coerce: true })).toEqual({ size: 1, note: "" });
  expect(p.assertValid(Settings.optional(), "", { coerce: true })).toBe(undefined);
});

test("the limits hold inside it", () => {
  const Nested = p.array(p.lazy(() => Nested));
  expect(p.validate(p.jsonText(Nested), "[".repeat(1e5) + "]".repeat(1e5)).violations[0].code).toBe("limit");
});
