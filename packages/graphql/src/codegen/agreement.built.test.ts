import { toWire, validateAsync } from "@proviso/core";
import fc from "fast-check";
import { buildSchema, graphql } from "graphql";
import { expect, it } from "vitest";
import { constraintDirective, warningsOf } from "../index.js";
import { project } from "../testing/codegen-project.js";
import { sent } from "../testing/harness.js";
import { randomSdl, randomValues } from "../testing/random-sdl.js";
import { plugin } from "./index.js";

const seed = Number(process.env.FC_SEED ?? 23);
const numRuns = Number(process.env.FC_RUNS ?? 800);
const VALUES_PER_FIELD = 10;
const expose = ["attributes", "payload"];
const services = { taken: ["a", "1"] };

const asJson = (value) => JSON.parse(JSON.stringify(value, (_, one) => (typeof one === "bigint" ? `${one}` : one)));

/** What the server finds, and what its resolver gets. */
async function served(schema, { name, args }, variableValues) {
  const variables = args.map(
    ({ name, type, astNode }) => `$${name}: ${astNode.defaultValue ? `${type}`.replace(/!$/, "") : type}`,
  );
  const source = `query (${variables}) { ${name}(${args.map(({ name }) => `${name}: $${name}`)}) }`;
  let accepted: unknown;
  const resolve = (value, _, info) => {
    accepted = { value: sent(value), violations: toWire(warningsOf(info), { expose }) };
  };
  const { errors } = await graphql({
    schema,
    source,
    variableValues,
    rootValue: { [name]: resolve },
    contextValue: services,
  });
  return accepted ?? { violations: errors[0].extensions.violations ?? errors[0].message };
}

it("finds the server's own violations, and gives the resolver's arguments, for random SDL and values", async () => {
  const user = project();
  expect(user.compile()).toBe("");
  const rules = Object.values(user.load("rules"));
  const { typeDefs, transform } = constraintDirective({
    constraints: rules.filter((one) => one.definition && one.definition.name !== "onlyInCode"),
    knownGroups: rules.filter(({ kind }) => kind),
    expose,
  });

  const cases = [];
  const wanted = numRuns / (2 * VALUES_PER_FIELD);
  for (const sdl of fc.sample(randomSdl, { seed, numRuns: wanted * 20 })) {
    if (cases.length >= wanted) break;
    const declared = buildSchema(typeDefs + sdl);
    let schema: unknown;
    try {
      schema = transform(declared);
    } catch {
      // No server starts with it, as when a default breaks a rule.
      continue;
    }
    const name = `case${cases.length}`;
    const { prepend, content } = await plugin(
      declared,
      [],
      { importFrom: "./rules.js" },
      { outputFile: user.path(`src/${name}.ts`) },
    );
    user.write(`src/${name}.ts`, [...prepend, content].join("\n"));
    cases.push({ name, sdl, schema });
  }
  expect(cases.length).toBeGreaterThanOrEqual(wanted);
  expect(user.compile()).toBe("");

  const verdicts = { accepted: 0, refused: 0 };
  for (const { name, sdl, schema } of cases) {
    const generated = user.load(name);
    for (const [key, Args] of [
      ["one", generated.QueryOneArgsSchema],
      ["two", generated.QueryTwoArgsSchema],
    ]) {
      const field = schema.getQueryType().getFields()[key];
      for (const values of fc.sample(randomValues(field.args), { seed, numRuns: VALUES_PER_FIELD })) {
        const expected = asJson(await served(schema, field, values));
        // A field without rules has no schema.
        const { valid, value, violations } = Args
          ? await validateAsync(Args, values, { services })
          : { valid: true, value: expected.value, violations: [] };
        const actual = asJson({ value: valid ? value : undefined, violations: toWire(violations, { expose }) });
        const where = `${key}: ${JSON.stringify(values)}\n${sdl}\n${user.read(`src/${name}.ts`)}`;
        if (key === "one") expect(actual, where).toEqual(expected);
        else {
          // Its arguments have groups of their own. The server checks those apart, and reports a repeat once.
          expect([valid, actual.value], where).toEqual(["value" in expected, expected.value]);
          expect(actual.violations, where).toEqual(expect.arrayContaining(expected.violations));
          // On the server, an error in any argument also holds back the later steps of one argument's sequence.
          if (valid || !/two\(.*CheapFirst/.test(sdl))
            expect(expected.violations, where).toEqual(expect.arrayContaining(actual.violations));
        }
        verdicts[valid ? "accepted" : "refused"]++;
      }
    }
  }
  expect(Math.min(verdicts.accepted, verdicts.refused)).toBeGreaterThan(numRuns / 10);
}, 600_000);
