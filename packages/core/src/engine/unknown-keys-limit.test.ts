import { expect, test } from "vitest";
import * as p from "../index.js";
import { codesOf } from "../testing/harness.js";

// The object and its field are two values.
const { validate } = p.createValidator({ limits: { values: 4 } });
const Named = p.object({ name: p.string() });
const two = { name: "Ada", a: 1, b: 2 };
const three = { ...two, c: 3 };

test("keys that are kept count towards the limit of values", () => {
  expect(validate(Named.unknownKeys("keep"), two).value).toEqual({ name: "Ada", a: 1, b: 2 });
  expect(validate(Named.unknownKeys("keep"), three).violations).toMatchObject([
    { code: "limit", path: [], attributes: { limit: "values", max: 4 } },
  ]);
});

test("keys that are rejected count before any is reported", () => {
  expect(codesOf(validate(Named.unknownKeys("reject"), two))).toEqual(["a unknownKey", "b unknownKey"]);
  expect(codesOf(validate(Named.unknownKeys("reject"), three))).toEqual(["limit"]);
});

test("keys that are stripped are never read, and do not count", () => {
  expect(validate(Named, three).value).toEqual({ name: "Ada" });
});
