import { array, integer, object } from "@proviso/core";
import { expect, it } from "vitest";
import { toInputTypeDefs } from "../index.js";

const Range = object({ from: integer(), to: integer().optional() });

it.each([
  ["an object without a required field", Range.default({ to: 1 })],
  ["null where the type has none", array(integer()).default([null])],
  ["what is no list", array(integer()).default(1)],
])("writes no default for %s, which GraphQL would refuse", (_, field) => {
  const sdl = toInputTypeDefs({ Search: object({ field, page: integer().default(1) }) });
  expect(sdl.match(/\w+(?=: .* = )/g)).toEqual(["page"]);
});

it.each([
  [true, "Deprecated."],
  ["Use Search", "Deprecated: Use Search"],
])("says in its description that a type is deprecated (%s)", (deprecated, note) => {
  expect(toInputTypeDefs({ Range: Range.meta({ deprecated }) })).toContain(note);
});
