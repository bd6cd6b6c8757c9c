import { expect, it } from "vitest";
import * as p from "../index.js";
import { factories } from "../testing/catalogue.js";
import { messages } from "../testing/harness.js";
import { expectVerdicts, refusal } from "../testing/verdicts.js";

it.each([
  ["startsWith", ["a.b", "a.bc"], ["xa.b", "A.b", "axb", ""], 'must start with "a.b"'],
  ["endsWith", ["a.b", "xa.b"], ["a.bx", "a.b\n", "axb", ""], 'must end with "a.b"'],
  ["contains", ["a.b", "xa.bx"], ["axb", "a.", ""], 'must contain "a.b"'],
  ["notContains", ["axb", "A.B", ""], ["a.b", "xa.bx"], 'must not contain "a.b"'],
])("%s takes its text literally", (name, accepts, refuses, message) => {
  const schema = p.string(factories[name]("a.b"));
  expectVerdicts(schema, name, { accepts, refuses });
  expect(messages(schema, refuses[0])).toEqual([message]);
  expect(refusal(() => factories[name](""))).toBe(`Constraint ${name}: give it the text to look for`);
});
