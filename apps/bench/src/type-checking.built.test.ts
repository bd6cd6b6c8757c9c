import { expect, test } from "vitest";
import { instantiationsOf, programOf } from "./type-checking.js";

test.each(["Proviso", "Zod"])("the program for %s compiles, and is counted", { timeout: 60_000 }, (library) => {
  expect(instantiationsOf(programOf(library, 2))).toBeGreaterThan(0);
});

test("a program that does not compile gets no count", { timeout: 60_000 }, () => {
  expect(() => instantiationsOf('export const age: number = "18";')).toThrow("TS2322");
});
