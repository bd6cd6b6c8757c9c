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
  expect(readArguments(args)).toMatchObject({
    parts: ["throughput"],
    options: { loads: ["events", "tree"], quick: true, also: ["Valibot"], baseline: import.meta.url },
  });
});

test("an application has three parts, a seed and a number of schemas", () => {
  expect(readArguments(["application", "--seed", "7", "--count", "50", "--with", "Sury"])).toMatchObject({
    parts: ["warm", "start", "growth"],
    options: { seed: 7, count: 50, also: ["Sury"] },
  });
});

test.each([
  [["speed"], 'no part "speed"'],
  [["--loads", "events,trees"], 'no load "trees"'],
  [["--with", "Joi"], 'no contender "Joi"'],
  [["--baseline", "missing.js"], "missing.js is not a file"],
  [["scaling", "--quick"], "--quick applies only to warm, start, growth, throughput"],
  [["throughput", "--seed", "2"], "--seed applies only to warm, start, growth"],
  [["warm", "--count", "many"], '--count takes a positive whole number, not "many"'],
  [["warm", "--with", "Ajv"], 'no contender "Ajv"'],
])("%j is refused", (args, message) => {
  expect(() => readArguments(args)).toThrow(message);
});
