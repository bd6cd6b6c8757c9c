import * as core from "@proviso/core";
import { afterAll, expect, it, vi } from "vitest";
import { constraintDirective } from "../index.js";
import { build } from "../testing/harness.js";
import { RESERVED_NAMES } from "./reserved-names.js";

// Test files share their modules, so this one loads its own and leaves none behind.
vi.hoisted(() => vi.resetModules());
afterAll(() => {
  vi.doUnmock("@proviso/core");
  vi.resetModules();
});

// A core with one more built-in, and a function that is none.
vi.mock("@proviso/core", async (original) => {
  const real = await original();
  const attributes = { longest: real.integer() };
  const newcomer = real.defineConstraint({ name: "newcomer", attributes, validatedBy: { string: () => () => false } });
  return { ...real, newcomer, notAConstraint: () => (text) => text };
});

const newer = Object.values(core)
  .flatMap((value) => value.definition?.name ?? [])
  .filter((name) => !RESERVED_NAMES.includes(name));

const own = (name) =>
  core.defineConstraint({ name, message: "is not mine", validatedBy: { number: () => (n) => n === 1 } });

it("makes a newer built-in an argument, and no other function", async () => {
  const { violations } = build("type Query { f(v: String @constraint(newcomer: { longest: 1 })): Boolean }");
  expect(await violations('{ f(v: "a") }')).toEqual(["v newcomer"]);
  expect(constraintDirective().typeDefs).not.toContain("notAConstraint");
});

it.each(newer)("lets a user's constraint win over the newer built-in %s", async (name) => {
  const { run } = build(`type Query { f(v: Int @constraint(${name}: true)): Boolean }`, { constraints: [own(name)] });
  const { data, errors } = await run("{ a: f(v: 1), b: f(v: 2) }");
  expect([data.a, errors.map(({ message }) => message)]).toEqual([true, ["v: is not mine"]]);
});

it("refuses two of a user's constraints with such a name", () => {
  expect(() => constraintDirective({ constraints: [own("newcomer"), own("newcomer")] })).toThrow("this name is taken");
});
