import { expect } from "vitest";
import { DefinitionError, validate } from "../index.js";
import { thrownBy } from "./harness.js";

/** Asserts that each of `accepts` passes, and that each of `refuses` breaks the constraint `code` and nothing else. */
export function expectVerdicts(schema, code, { accepts, refuses }, options) {
  const verdict = (value) => [value, validate(schema, value, options).violations.map((violation) => violation.code)];
  expect(accepts.map(verdict)).toEqual(accepts.map((value) => [value, []]));
  expect(refuses.map(verdict)).toEqual(refuses.map((value) => [value, [code]]));
}

/** The message of the `DefinitionError` that a declaration throws. */
export function refusal(declare) {
  const error = thrownBy(declare);
  expect(error).toBeInstanceOf(DefinitionError);
  return error.message;
}
