// What the manual says of moving a server to Proviso.
import { createRequire } from "node:module";
import { makeExecutableSchema } from "@graphql-tools/schema";
import * as files from "@proviso/core/files";
import * as identifiers from "@proviso/core/identifiers";
import { buildSchema, parse } from "graphql";
import { describe, expect, it } from "vitest";
import { constraintDirective } from "../index.js";
import { build, sent } from "../testing/harness.js";
import { isGraphql16 } from "../testing/servers.js";

describe("from graphql-constraint-directive", () => {
  const old = () => createRequire(import.meta.url)("graphql-constraint-directive");

  it.runIf(isGraphql16)("output: false leaves a rule on a field as its plugins do", async () => {
    const sdl = "type Query { name: String @constraint(maxLength: 2) }";
    const before = makeExecutableSchema({ typeDefs: [old().constraintDirectiveTypeDefs, sdl] });
    expect(old().validateQuery(before, parse("{ name }"), {})).toEqual([]);
    const ask = async (output) =>
      sent(await build(sdl, { output, resolvers: { Query: { name: () => "long" } } }).run("{ name }"));
    expect([(await ask(false)).data, (await ask(undefined)).data]).toEqual([{ name: "long" }, { name: null }]);
  });

  it("the old declaration has to go", () => {
    const declaration = "directive @constraint(min: Float, max: Float) on ARGUMENT_DEFINITION";
    const sdl = "type Query { f(n: Int @constraint(min: 1) @constraint(max: 9)): Int }";
    expect(() => buildSchema(`${constraintDirective().typeDefs} ${declaration} ${sdl}`)).toThrow("only one directive");
    expect(() => buildSchema(`${declaration} ${sdl}`)).toThrow("can only be used once");
  });
});

it("graphql-tools loses rules where two modules declare one input field with repeated directives", async () => {
  const one = "input In { n: Int @constraint(min: 1) @constraint(max: 9) }";
  const query = "type Query { f(v: In): Boolean }";
  expect(await build(`${one} ${query}`).violations("{ f(v: { n: 0 }) }")).toEqual(["v.n min"]);
  const twice = build(`${one} input In { n: Int @constraint(min: 5) @constraint(min: -5) } ${query}`);
  expect(await twice.violations("{ f(v: { n: 2 }) }")).toEqual([]);
});

it("graphql-java-extended-validation's directives count only once they are translated", async () => {
  const { violations } = build(`directive @Size(min: Int, max: Int) on ARGUMENT_DEFINITION
    type Query {
      java(v: String @Size(max: 1)): Boolean
      f(
        a: [String] @constraint(maxLength: 1)
        b: String @constraint(notBlank: true)
        c: Int @constraint(min: 1)
        d: String @constraint(fullPattern: "a")
        e: [Int] @constraint(size: { max: 1 })
      ): Boolean
    }`);
  expect(await violations('{ java(v: "long") }')).toEqual([]);
  expect(await violations('{ f(a: ["ab"], b: " ", c: 0, d: "ab", e: [1, 2]) }')).toEqual([
    "a[0] size",
    "b notBlank",
    "c min",
    "d pattern",
    "e size",
  ]);
});

it("each identifier and file constraint is an argument once it is listed", () => {
  const constraints = Object.values({ ...identifiers, ...files }).filter(({ definition }) => definition);
  const args = buildSchema(constraintDirective({ constraints }).typeDefs).getDirective("constraint").args;
  expect(constraints.length).toBeGreaterThan(10);
  expect(args.map(({ name }) => name)).toEqual(
    expect.arrayContaining(constraints.map(({ definition }) => definition.name)),
  );
});
