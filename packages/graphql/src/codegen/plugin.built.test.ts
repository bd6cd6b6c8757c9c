import * as core from "@proviso/core";
import { buildSchema, GraphQLEnumType, GraphQLInputObjectType, GraphQLInt, GraphQLSchema } from "graphql";
import { describe, expect, it } from "vitest";
import { constraintDirective } from "../index.js";
import { project } from "../testing/codegen-project.js";
import { plugin } from "./index.js";

const { validate } = core;

function generate(user, sdl, config = {}) {
  const schema = typeof sdl === "string" ? buildSchema(sdl, { assumeValidSDL: true }) : sdl;
  return plugin(schema, [], { importFrom: "./rules.js", ...config }, { outputFile: user.path("src/schemas.ts") });
}

async function compiled(sdl, config) {
  const user = project();
  const { prepend, content } = await generate(user, sdl, config);
  const source = [...prepend, content].join("\n");
  user.write("src/schemas.ts", source);
  expect(user.compile()).toBe("");
  return { source, ...user.load("schemas") };
}

const codes = (...args) => validate(...args).violations.map(({ code }) => code);

it("keeps the SDL's text as text, wherever it stands", async () => {
  const text = `"'\`\${process.exit(1)} */ \\ \n\r\u2028\u202e\u0000 </script> $& 😀`;
  const written = JSON.stringify(text);
  const { source, NoteSchema } = await compiled(`
    ${written} input Note {
      ${written} constructor: String = ${written}
        @deprecated(reason: ${written})
        @constraint(oneOf: [${written}], avoids: { words: [${written}] }, message: ${written},
          payload: { __proto__: { polluted: true }, class: ${written} })
    }`);
  expect(source).not.toMatch(/[\r\u2028\u202e]/);
  const { meta, fields } = core.describe(NoteSchema);
  expect(meta).toEqual({ description: text });
  expect(fields.constructor).toMatchObject({ default: text, meta: { description: text, deprecated: text } });
  const [oneOf, avoids] = fields.constructor.constraints;
  expect([oneOf.attributes.value, avoids.attributes.words, oneOf.template]).toEqual([[text], [text], text]);
  expect(Object.entries(oneOf.payload)).toEqual([
    ["__proto__", { polluted: true }],
    ["class", text],
  ]);
});

it("writes every argument of @constraint as the constraint that the server makes of it", async () => {
  const samples = {
    Int: "2",
    Float: "2",
    Boolean: "true",
    ConstraintLiteral: "2",
    String: '"2"',
    fields: '["a", "b"]',
    format: '"date-time"',
    ...Object.fromEntries(["field", "first"].map((name) => [name, '"a"'])),
    ...Object.fromEntries(["match", "second"].map((name) => [name, '"b"'])),
    dependsOn: '"c"',
    range: "{ min: 1, max: 2 }",
    size: "{ max: 2 }",
  };
  const sample = ({ name, type }) => {
    const named = `${type}`.replace(/[[\]!]/g, "");
    const given = samples[name] ?? samples[named];
    if (given) return given;
    const fields = Object.values(declared.getType(named).getFields()).filter((one) => `${one.type}`.endsWith("!"));
    return `{ ${fields.map((one) => `${one.name}: ${sample(one)}`).join(", ")} }`;
  };
  const declared = buildSchema(constraintDirective().typeDefs);
  const { args } = declared.getDirective("constraint");
  const terms = args.slice(
    0,
    args.findIndex(({ name }) => name === "message"),
  );
  const directives = terms.map((arg) => `@constraint(${arg.name}: ${sample(arg)}, message: "${arg.name}")`);
  const { transform } = constraintDirective();
  const takes = (type, directive) => {
    const sdl = `input Abc { a: Int, b: Int, c: Int } type Query { ask(value: ${type} ${directive}): Int }`;
    try {
      return !!transform(buildSchema(sdl, { assumeValidSDL: true }));
    } catch {
      return false;
    }
  };
  const fields = directives.map((directive, index) => {
    const type = ["String", "Int", "Boolean", "Abc", "[Int]"].find((one) => takes(one, directive));
    return `${terms[index].name}: ${type ?? expect.fail(`${directive} fits no type`)} ${directive}`;
  });
  const { AllSchema } = await compiled(`input Abc { a: Int, b: Int, c: Int } input All { ${fields.join("\n")} }`);
  const aliases = {
    minLength: "size",
    maxLength: "size",
    minItems: "size",
    maxItems: "size",
    fullPattern: "pattern",
    format: "isoDateTime",
  };
  const made = Object.values(core.describe(AllSchema).fields).map(({ constraints: [{ code, template }] }) => [
    code,
    template,
  ]);
  expect(made).toEqual(terms.map(({ name }) => [aliases[name] ?? name, name]));
});

it("fills in defaults as GraphQL coerces them", async () => {
  const { PageSchema } = await compiled(`
    enum Order { UP DOWN }
    scalar JSON
    input Range { from: Int! = 1, to: Float }
    input Page {
      id: ID! = 7
      orders: [[Order!]] = UP
      range: Range = { to: 1e20 }
      after: String = null
      extra: JSON = { a: [1] }
    }`);
  const filled = { id: "7", orders: [["UP"]], range: { from: 1, to: 1e20 }, after: null, extra: { a: [1] } };
  expect(validate(PageSchema, {}).value).toEqual(filled);
  expect(validate(PageSchema, { range: null }).value.range).toBe(null);
  expect(codes(PageSchema, { id: null })).toEqual(["required"]);
});

it("demands what GraphQL demands, whichever groups a field runs", async () => {
  const { QueryAskArgsSchema: Args, OnlySchema } = await compiled(`
    scalar JSON
    input Either @oneOf { a: Int, b: Int }
    input Only @oneOf { a: Int }
    type Query {
      ask(either: Either, data: JSON!, n: Int! @constraint(min: 1)): Int @validated(groups: ["Lookups"])
    }`);
  expect(codes(Args, { either: { a: 1 }, data: 0, n: 0 })).toEqual([]);
  expect(codes(Args, { either: { a: 1, b: 2 }, n: 1.5 })).toEqual(["exactlyOneOf", "notNull", "type"]);
  expect(codes(Args, { either: { a: 1, b: null }, data: 0, n: 1 })).not.toEqual([]);
  expect([codes(OnlySchema, {}), codes(OnlySchema, { a: 1 })]).toEqual([["required"], []]);
});

it("writes arguments' schemas only for fields with rules, an interface's among them", async () => {
  const { source, ...schemas } = await compiled(`${constraintDirective().typeDefs}
    interface Paged { items(first: Int @constraint(max: 9)): Int }
    type Query implements Paged { items(first: Int): Int, plain(a: Int): Int @constraint(min: 1) }`);
  expect(Object.keys(schemas).sort()).toEqual(["PagedItemsArgsSchema", "QueryItemsArgsSchema"]);
  expect(codes(schemas.QueryItemsArgsSchema, { first: 10 })).toEqual(["max"]);
});

it("writes a large cycle of types, and one that holds the user's scalar", async () => {
  const types = Array.from(
    { length: 200 },
    (_, at) => `input T${at} { next: T${(at + 1) % 200}, n: BigInt! @constraint(min: 1) }`,
  );
  const { T0Schema } = await compiled(
    `scalar BigInt @constraint(notNull: true) ${types.join("\n")} extend input T1 { m: BigInt }`,
  );
  expect(validate(T0Schema, { n: "1", next: { n: "2" } }).value).toEqual({ n: 1n, next: { n: 2n } });
  expect(codes(T0Schema, { n: "1", next: { n: "0" } })).toEqual(["min"]);
}, 120_000);

it("reads the user's module anew each time, for a generator that watches", async () => {
  const user = project();
  const sdl = 'input A { a: Int @constraint(min: 1, groups: ["Later"]) }';
  await expect(generate(user, sdl)).rejects.toThrow("Later");
  user.write("src/rules.ts", `${user.read("src/rules.ts")} export const Later = group("Later", { extends: [] });`);
  expect((await generate(user, sdl)).content).toContain("min(1, { groups: [Later] })");
});

describe("what cannot be written", () => {
  const mistakesIn = (...args) =>
    generate(project(), ...args).then(
      () => [],
      (error) => (error instanceof core.DefinitionError ? error.message.split("\n") : [error]),
    );

  it("is reported all at once, by coordinate", async () => {
    const sdl = `
      scalar Money
      input A {
        own: Int @constraint(missing: true)
        grouped: Int @constraint(min: 1, groups: ["Missing"])
        formatted: String @constraint(format: "slug")
        misfit: Int @constraint(minLength: 1)
        price: Money @constraint(assertTrue: true)
      }
      input QueryOneArgs { a: Int }
      type Query {
        one(a: Int @constraint(min: 1)): Int
        two(a: Int @constraint(min: 1)): Int @validated(groups: ["CheapFirst", "Strict"])
        three(a: Int @constraint(min: 1) @validated(groups: ["Strict"])): Int @validated(groups: ["CheapFirst"])
      }`;
    expect(await mistakesIn(sdl, { scalars: { Money: "string" } })).toEqual([
      'A.own: @constraint has no argument missing: export it from the module in "importFrom"',
      expect.stringMatching(/^A.grouped: the group "Missing" is unknown: export it from the module in "importFrom"/),
      expect.stringMatching(/^A.formatted: the format "slug" is unknown: make it a constraint/),
      expect.stringMatching(/^A.misfit: minLength /),
      "Query.one: its schema would be named QueryOneArgsSchema, as that of QueryOneArgs is: rename one of them",
      'A.price: assertTrue cannot check Money as a string: export a MoneySchema from the module in "importFrom"',
      expect.stringMatching(/^Query.two: a schema cannot run a sequence beside other groups/),
      expect.stringMatching(/^Query.three\(a:\): a schema cannot leave one argument out of its field's sequence/),
    ]);
  });

  it("includes what only a code-first schema can say", async () => {
    const rule = (constraint) => ({ directives: { constraint } });
    const Level = new GraphQLEnumType({ name: "Level", values: { LOW: { value: 1 }, HIGH: { value: 2 } } });
    const fields = {
      level: { type: Level, extensions: rule({ min: 2 }) },
      named: { type: Level, extensions: rule({ oneOf: ["LOW"] }) },
      n: { type: GraphQLInt, extensions: rule({ min: 1, payload: { onError() {} } }) },
    };
    expect(await mistakesIn(new GraphQLSchema({ types: [new GraphQLInputObjectType({ name: "A", fields })] }))).toEqual(
      [
        "A.level: its rules are about the internal values of Level, and a client has only their names",
        expect.stringMatching(/^A.n: only what SDL can say can be written/),
      ],
    );
  });

  it("includes a module that cannot be imported", async () => {
    const [first] = await mistakesIn("input A { a: Int }", { importFrom: "./missing.js" });
    expect(first).toMatch(/^importFrom: .*schemas.ts cannot import .\/missing.js: /);
    expect(await mistakesIn("input A { a: Int }", { importFrom: ["./rules.js"] })).toEqual([
      'importFrom takes one module, such as "./rules.js"',
    ]);
  });
});
