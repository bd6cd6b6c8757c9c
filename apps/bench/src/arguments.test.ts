import { expect, test } from "vitest";
import { readArguments } from "./arguments.js";

test("the command line picks parts, loads, contenders and a baseline", () => {
  const args = [
    "throughput",
    "--loads",
    "events,tree",
    "--quick",
    "--with",
    "Valibot",
    "--baseline",
    import.meta.filename,
  ];
  expect(readArguments(args)).toEqual({
    parts: ["throughput"],
    options: { loads: ["events", "tree"], quick: true, also: ["Valibot"], baseline: import.meta.url },
  });
});

test.each([
  [["speed"], 'no part "speed"'],
  [["--loads", "events,trees"], 'no load "trees"'],
  [["--with", "Joi"], 'no contender "Joi"'],
  [["--baseline", "missing.js"], "missing.js is not a file"],
  [["scaling", "--quick"], "only to throughput"],
])("%j is refused", (args, message) => {
  expect(() => readArguments(args)).toThrow(message);
});
