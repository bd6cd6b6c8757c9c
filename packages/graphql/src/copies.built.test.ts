import { createRequire } from "node:module";
import * as ours from "@proviso/core";
import { buildSchema, graphql } from "graphql";
import { describe, expect, it, vi } from "vitest";
import { constraintDirective } from "./index.js";
import { build, sent, violationsIn } from "./testing/harness.js";

// The CommonJS build, which is what `require` gives where it cannot load an ES module.
const theirs = createRequire(import.meta.url)("../../core/dist/commonjs/index.js");

describe("from another copy of core", () => {
  it("a schema in inputs is described and enforced", async () => {
    expect(theirs.object).not.toBe(ours.object);
    const I = theirs.object({ e: theirs.string(theirs.email()) });
    const { violations, calls } = build("input I { e: String! } type Query { f(i: I): Boolean }", { inputs: { I } });
    expect([await violations('{ f(i: { e: "bad" }) }'), calls]).toEqual([["i.e email"], []]);
  });

  it("constraints are enforced, built-ins among them", async () => {
    const validatedBy = { number: () => (value) => value % 2 === 0 };
    const even = theirs.defineConstraint({ name: "even", message: "is odd", validatedBy });
    const { violations } = build(
      `type Query {
        f(n: Int @constraint(even: true), s: String @constraint(email: true, pattern: "a"), t: Int @constraint(oneOf: [1])): Boolean
      }`,
      { constraints: [even, theirs.email, theirs.pattern, theirs.oneOf] },
    );
    expect(await violations('{ f(n: 1, s: "bad", t: 2) }')).toEqual(["n even", "s email", "t oneOf"]);
  });

  it("a validator checks the directives, in its language", async () => {
    const validator = theirs.createValidator({ bundles: [{ locale: "en", messages: { "min.message": "is low" } }] });
    const { run } = build("type Query { f(n: Int @constraint(min: 1)): Boolean }", { validator });
    expect((await run("{ f(n: 0) }")).errors[0].message).toBe("n: is low");
  });

  it("a validator finds a bad default at start-up, and passes over one that needs services", () => {
    const validatedBy = { number: () => (value, context) => value <= context.services.most };
    const constraints = [theirs.defineConstraint({ name: "inPlan", validatedBy })];
    const start = (rule) =>
      build(`type Query { f(n: Int = 0 @constraint(${rule})): Int }`, {
        validator: theirs.createValidator(),
        constraints,
      });
    expect(() => start("min: 1")).toThrow("Query.f(n:): its default breaks a constraint");
    expect(() => start("inPlan: true")).not.toThrow();
  });

  it("a group is the one with its name", async () => {
    const strictOf = (core) => core.group("Strict", { extends: [core.Default] });
    const [Ours, Theirs] = [strictOf(ours), strictOf(theirs)];
    const I = theirs.object({ a: theirs.integer(theirs.min(5, { groups: [Theirs] })) });
    const { violations } = build(
      `input I { a: Int }
      type Query { f(i: I, n: Int @constraint(min: 1) @constraint(min: 5, groups: ["Strict"])): Boolean }`,
      { inputs: { I }, knownGroups: [Ours, Theirs, theirs.Default], groupsFor: (context) => context.groups },
    );
    const ask = (groups) => violations("{ f(i: { a: 0 }, n: 0) }", {}, { groups });
    expect(await ask([theirs.Default])).toEqual(["n min"]);
    for (const groups of [[Ours], [Theirs], [Ours, Theirs]]) {
      expect(await ask(groups)).toEqual(["i.a min", "n min", "n min"]);
    }
  });

  it("a ValidationError is a refusal, with its status", async () => {
    const { withViolations } = constraintDirective();
    const f = withViolations(() => {
      throw new theirs.ValidationError([theirs.violation(theirs.max(3, { payload: { status: 409 } }), ["n"])]);
    });
    const result = await graphql({ schema: buildSchema("type Query { f: Int }"), source: "{ f }", rootValue: { f } });
    expect([violationsIn(result), result.errors[0].extensions.http]).toEqual([["n max"], { status: 409 }]);
  });

  it("a DefinitionError gets its coordinate", () => {
    const validatedBy = { any: () => () => true };
    const attributes = { value: theirs.integer(theirs.min(1)) };
    const constraints = [theirs.defineConstraint({ name: "every", attributes, validatedBy })];
    expect(() => build("type Query { f(n: Int @constraint(every: 0)): Int }", { constraints })).toThrow(
      /^Query\.f\(n:\): /,
    );
  });
});

it("another copy of the adapter reads the warnings", async () => {
  vi.resetModules();
  const other = await import("./index.js");
  expect(other.constraintDirective).not.toBe(constraintDirective);
  const f = (_, __, ___, info) => other.warningsOf(info).map(({ code }) => code);
  const { run } = build('type Query { f(n: Int @constraint(max: 9, payload: { severity: "warning" })): [String] }', {
    resolvers: { Query: { f } },
  });
  expect(sent(await run("{ f(n: 10) }"))).toEqual({ data: { f: ["max"] } });
});
