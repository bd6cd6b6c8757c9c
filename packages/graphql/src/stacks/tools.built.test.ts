import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { defineConstraint, integer } from "@proviso/core";
import { buildSchema, graphql, parse, printSchema } from "graphql";
import { describe, expect, it, onTestFinished } from "vitest";
import { constraintDirective } from "../index.js";
import { build, violationsIn } from "../testing/harness.js";
import { isGraphql16 } from "../testing/servers.js";

// These tools support GraphQL 16 only. Their CommonJS builds load the same copy of it as the tests do.
const require = createRequire(import.meta.url);
const shippedFile = require.resolve("@proviso/graphql/constraint.graphql");

const SDL = `"A page of a list."
input Page {
  size: Int @constraint(min: 1, max: 50, payload: { status: 422 })
  site: String @constraint(url: {}) @constraint(maxLength: 80)
}
"A short name."
scalar Slug @constraint(fullPattern: "[a-z]+")
"The root."
type Query {
  "How many there are."
  count(page: Page, slug: Slug): Int @validated(groups: ["Default"])
}
`;

describe("constraint.graphql", () => {
  const shipped = readFileSync(shippedFile, "utf8");

  it("holds the default typeDefs, with each argument described", () => {
    expect(shipped).toBe(constraintDirective().typeDefs);
    const schema = buildSchema(shipped);
    const args = ["constraint", "validated"].flatMap((name) => schema.getDirective(name).args);
    expect(args.length).toBeGreaterThan(60);
    expect(args.filter(({ description }) => !description?.endsWith("."))).toEqual([]);
  });

  it.runIf(isGraphql16)("lets graphql-eslint accept rules, and find a misspelt one", () => {
    const { Linter } = require("eslint");
    const eslintPlugin = require("@graphql-eslint/eslint-plugin");
    const { parser, rules, configs } = eslintPlugin.default ?? eslintPlugin;
    const cwd = mkdtempSync(join(tmpdir(), "proviso-lint-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    const file = join(cwd, "schema.graphql");
    writeFileSync(file, SDL);
    const config = {
      files: ["**/*.graphql"],
      languageOptions: { parser, parserOptions: { graphQLConfig: { schema: [shippedFile, file] } } },
      plugins: { "@graphql-eslint": { rules } },
      rules: { ...configs["flat/schema-recommended"].rules, "@graphql-eslint/description-style": "off" },
    };
    const lint = (sdl) => new Linter({ cwd }).verify(sdl, config, file).map(({ message }) => message);
    expect(lint(SDL)).toEqual([]);
    expect(lint(SDL.replace("maxLength", "maxLenght"))).toEqual([
      expect.stringContaining('Unknown argument "maxLenght"'),
    ]);
  });
});

describe.runIf(isGraphql16)("a schema with hideDirectives", () => {
  it("passes code generation under strictScalars, which one without does not", async () => {
    const { generate } = require("@graphql-codegen/cli");
    const config = { strictScalars: true, scalars: { Slug: "string" } };
    const generated = (hideDirectives) =>
      generate(
        {
          silent: true,
          schema: printSchema(build(SDL, { hideDirectives }).schema),
          pluginLoader: require,
          generates: { "types.ts": { plugins: ["typescript"], config } },
        },
        false,
      );
    const [{ content }] = await generated(true);
    expect(content).toContain("export type Page = {");
    expect(content).not.toContain("Constraint");
    await expect(generated(false)).rejects.toThrow("ConstraintLiteral");
  });

  it("shows graphql-inspector no change when rules are added", async () => {
    const { diff } = require("@graphql-inspector/core");
    const before = buildSchema(SDL.replace(/ @(constraint|validated)\(.*\)/g, ""));
    const changes = async (hideDirectives) =>
      (await diff(before, build(SDL, { hideDirectives }).schema)).map(({ message }) => message);
    expect(await changes(true)).toEqual([]);
    expect(await changes(false)).toContainEqual(expect.stringMatching(/ConstraintTarget.* was added/));
  });
});

describe.runIf(isGraphql16)("two subgraphs with different constraints", () => {
  const ruleNamed = (name) =>
    defineConstraint({
      name,
      attributes: { above: integer() },
      validatedBy: {
        number:
          ({ above }) =>
          (value) =>
            value > above,
      },
    });
  const [inStock, inPlan] = [ruleNamed("inStock"), ruleNamed("inPlan")];
  const PLAIN = 'extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key"])';
  const COMPOSING = `extend schema
    @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", "@composeDirective"])
    @link(url: "https://example.com/constraint/v1.0", import: ["@constraint"])
    @composeDirective(name: "@constraint")`;

  async function compose(head, optionsFor) {
    const { buildSubgraphSchema } = require("@apollo/subgraph");
    const subgraphs = [inStock, inPlan].map((constraint) => {
      const { name } = constraint.definition;
      const { typeDefs, transform } = constraintDirective(optionsFor(constraint));
      const sdl = `${head}
        scalar Slug @constraint(maxLength: 3)
        type User @key(fields: "id") { id: ID! }
        type Query { ${name}(n: Int @constraint(${name}: { above: 0 }), slug: Slug): User }`;
      return { name, schema: transform(buildSubgraphSchema({ typeDefs: [parse(typeDefs), parse(sdl)] })) };
    });
    const services = [];
    for (const { name, schema } of subgraphs) {
      const refused = await graphql({ schema, source: `{ ${name}(n: 0, slug: "long") { id } }` });
      expect(violationsIn(refused)).toEqual([`n ${name}`, "slug size"]);
      const { data } = await graphql({ schema, source: "{ _service { sdl } }" });
      services.push({ name, url: "", typeDefs: parse(data._service.sdl) });
    }
    return require("@apollo/composition").composeServices(services);
  }

  it.each([
    ["without", PLAIN],
    ["with", COMPOSING],
  ])("compose under hideDirectives, %s @composeDirective, into a supergraph without helper types", async (_, head) => {
    const { errors, supergraphSdl } = await compose(head, (own) => ({ constraints: [own], hideDirectives: true }));
    expect(errors).toBeUndefined();
    expect(supergraphSdl).toContain("inPlan(n: Int, slug: Slug): User");
    expect(supergraphSdl).not.toMatch(/constraint/i);
  });

  it("keep @constraint in the supergraph only if both list all the constraints", async () => {
    await expect(
      compose(COMPOSING, (own) => ({ constraints: [own] })).then(({ errors }) => {
        if (errors) throw errors[0];
      }),
    ).rejects.toThrow(/inStock|inPlan/);
    const { errors, supergraphSdl } = await compose(COMPOSING, () => ({ constraints: [inStock, inPlan] }));
    expect(errors).toBeUndefined();
    expect(supergraphSdl).toContain("@constraint(inStock: {above: 0})");
  });
});
