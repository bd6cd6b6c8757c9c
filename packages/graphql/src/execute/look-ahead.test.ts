import { mergeSchemas } from "@graphql-tools/schema";
import { stitchSchemas } from "@graphql-tools/stitch";
import { wrapSchema } from "@graphql-tools/wrap";
import { integer, object } from "@proviso/core";
import { buildClientSchema, execute, graphql, introspectionFromSchema, parse, versionInfo } from "graphql";
import { describe, expect, it } from "vitest";
import { constraintDirective } from "../index.js";
import { bank } from "../testing/bank.js";
import { build, crashes, sent, violationsIn } from "../testing/harness.js";

describe("with lookAhead, a root field", () => {
  function api() {
    const ran = [];
    const { schema, run, violations } = build(
      `interface Pet { name(width: Int): String }
      type Cat implements Pet { name(width: Int): String, tag(v: String @constraint(crashes: true)): Int, self: Cat }
      type Dog implements Pet { name(width: Int @constraint(min: 1)): String }
      type Query { pet: Pet, cat: Cat }`,
      {
        lookAhead: true,
        constraints: [crashes],
        resolvers: {
          Query: { pet: () => ran.push("pet") && { __typename: "Cat" }, cat: () => ran.push("cat") && null },
        },
      },
    );
    return { schema, run, violations, ran };
  }

  it("is refused for any type that it might return, at the nested field's location", async () => {
    const { run, ran } = api();
    expect(sent(await run("{ pet { name(width: 0) }, cat { name(width: 0) } }"))).toMatchObject({
      errors: [{ message: "width: must be at least 1", path: ["pet"], locations: [{ line: 1, column: 9 }] }],
    });
    expect(ran).toEqual(["cat"]);
  });

  it("is not refused for a type that a fragment leaves out", async () => {
    const { violations, ran } = api();
    expect([await violations("{ pet { ... on Cat { name(width: 0) } } }"), ran]).toEqual([[], ["pet"]]);
  });

  it("does not run if a validator below it fails", async () => {
    const { run, ran } = api();
    const { errors } = await run('{ cat { self { tag(v: "a") } } }');
    expect([errors[0].message, ran]).toEqual(["The validator of crashes at v threw an error", []]);
  });

  it("does not run if a variable leaves its selection unknown", async () => {
    const { run, ran } = api();
    const { errors } = await run("query ($on: Boolean = true) { cat { name @skip(if: $on) } }", { on: null });
    expect([errors.map(({ path }) => path), ran]).toEqual([[["cat"]], []]);
  });

  it("visits a field once, however many fragments lead to it", () => {
    const { schema, ran } = api();
    const twice = (_, n) => `fragment F${n} on Cat { a: self { ...F${n + 1} }, b: self { ...F${n + 1} } }`;
    const source = `{ cat { ...F0 } } ${Array.from({ length: 60 }, twice).join(" ")} fragment F60 on Cat { name }`;
    expect([execute({ schema, document: parse(source) }), ran]).toEqual([{ data: { cat: null } }, ["cat"]]);
  });

  it.runIf(versionInfo.major >= 17)("does not run above experimental fragment arguments", () => {
    const { schema, ran } = api();
    const source = "{ pet { ...F(w: 0) } } fragment F($w: Int) on Pet { name(width: $w) }";
    const { errors } = execute({ schema, document: parse(source, { experimentalFragmentArguments: true }) });
    expect([errors[0].message, ran]).toEqual(["Validation could not be completed", []]);
  });
});

describe("a gateway", () => {
  const source = "mutation { account { withdraw(amount: -500) } }";

  it("is recognised after its wrapped schemas are merged", async () => {
    const { modules, transform, saw } = bank();
    const schema = transform(mergeSchemas({ schemas: modules.map((one) => wrapSchema({ schema: one })) }));
    expect([violationsIn(await graphql({ schema, source })), saw]).toEqual([["amount min"], []]);
  });

  it("forwards the output of a schema in inputs for a root field only, as the manual warns", async () => {
    const saw = [];
    const f = (_, { v }) => saw.push({ ...v }) && {};
    const { original } = build("input In { n: Int } type T { f(v: In): T } type Query { f(v: In): T }", {
      resolvers: { Query: { f }, T: { f } },
    });
    const { transform } = constraintDirective({ inputs: { In: object({ n: integer().default(1) }) } });
    const schema = transform(wrapSchema({ schema: original }));
    await graphql({ schema, source: "{ f(v: {}) { f(v: {}) { __typename } } }" });
    expect(saw).toEqual([{ n: 1 }, {}]);
  });

  it("leaves nested fields to its subschemas with lookAhead: false", async () => {
    const { modules, transform, saw } = bank({ lookAhead: false });
    const schema = transform(stitchSchemas({ subschemas: modules.map(transform) }));
    const result = await graphql({ schema, source });
    expect([result.data, violationsIn(result), saw]).toEqual([{ account: { withdraw: null } }, ["amount min"], []]);
  });

  it("checks a remote schema that it has from SDL, but not one from introspection, as the manual warns", async () => {
    const { modules, transform, saw } = bank();
    const [remote] = modules;
    const executor = ({ document, variables }) => execute({ schema: remote, document, variableValues: variables });
    const through = (schema) => graphql({ schema: transform(wrapSchema({ schema, executor })), source });
    expect([violationsIn(await through(remote)), saw]).toEqual([["amount min"], []]);
    await through(buildClientSchema(introspectionFromSchema(remote)));
    expect(saw).toEqual(['withdraw {"amount":-500}']);
  });
});
