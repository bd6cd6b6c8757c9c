import { buildClientSchema, buildSchema, introspectionFromSchema, parse } from "graphql";
import { expect, it } from "vitest";
import { constraintDirective } from "../index.js";
import { plugin } from "./index.js";

/** A schema as the generator's loader leaves it: merged and sorted, with a note of the files that it came from. */
function loaded(merged, ...files) {
  const schema = buildSchema(merged, { assumeValidSDL: true });
  schema.extensions = {
    extendedSources: files.map((file) => (typeof file === "string" ? { document: parse(file) } : file)),
  };
  return schema;
}

it("writes fields in the order of the SDL, with those of an extension last", async () => {
  const rule = "Int @constraint(min: 1)";
  const schema = loaded(
    `enum E { A } input I { alpha: ${rule}, mid: ${rule}, zulu: ${rule} } type Query { f(i: I): E }`,
    `extend input I { alpha: ${rule} }`,
    `schema { query: Query } scalar S enum E { A } input I { zulu: ${rule}, mid: ${rule} } type Query { f(i: I): E }`,
  );
  expect((await plugin(schema)).content.match(/alpha|mid|zulu/g)).toEqual(["zulu", "mid", "alpha"]);
});

it("refuses rules that the loader has merged, unless it knew that @constraint repeats", async () => {
  const files = ["input I { n: Int @constraint(min: 1) }", "input I { n: Int @constraint(min: 2) }"];
  await expect(plugin(loaded(files[1], ...files))).rejects.toThrow("I.n: it is declared in several places");
  const both = `${constraintDirective().typeDefs} input I { n: Int @constraint(min: 1) @constraint(min: 2) }`;
  expect((await plugin(loaded(both, ...files))).content.match(/min\(\d\)/g)).toEqual(["min(1)", "min(2)"]);
});

it("refuses a schema without rules that came from introspection", async () => {
  const sdl = "input I { n: Int } type Query { f(i: I): Int }";
  for (const schema of [
    buildClientSchema(introspectionFromSchema(buildSchema(sdl))),
    loaded(sdl, { location: "schema.json" }),
  ]) {
    await expect(plugin(schema)).rejects.toThrow("introspection leaves them out");
  }
});

it("reads a single default of a list as a list of one", async () => {
  const { content } = await plugin(loaded("input I { ids: [Int!] = 7 @constraint(maxItems: 2) }"));
  expect(content).toContain("[7]");
});
