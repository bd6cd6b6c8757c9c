import { mergeSchemas } from "@graphql-tools/schema";
import { stitchSchemas } from "@graphql-tools/stitch";
import { MapperKind, mapSchema } from "@graphql-tools/utils";
import { RenameRootFields, wrapSchema } from "@graphql-tools/wrap";
import { GraphQLObjectType } from "graphql";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { bank } from "../testing/bank.js";
import { executors } from "../testing/executors.js";
import { violationsIn } from "../testing/harness.js";

const merge = (schemas) => mergeSchemas({ schemas });
const stitch = (subschemas) => stitchSchemas({ subschemas });
const wrap = (schema, transforms) => wrapSchema({ schema, transforms });

const renameFields = (schema, rename) =>
  mapSchema(schema, { [MapperKind.COMPOSITE_FIELD]: (field, name) => [rename(name), field] });
const renameAll = (schema, rename) =>
  mapSchema(renameFields(schema, rename), {
    [MapperKind.OBJECT_TYPE]: (type) => new GraphQLObjectType({ ...type.toConfig(), name: rename(type.name) }),
  });
const withOldNames = (modules) => renameAll(merge(modules), (name) => `old_${name}`);
const toNewName = (name) => name.replace("old_", "");

// `gateway`: Proviso sees a schema that forwards selections. `behind`: it sees one root field of a mutation at a time.
const LAYOUTS = [
  { name: "merged before", make: (modules, transform) => transform(merge(modules)) },
  { name: "merged after", make: (modules, transform) => merge(modules.map(transform)) },
  { name: "renamed before", make: (modules, transform) => transform(renameAll(withOldNames(modules), toNewName)) },
  { name: "renamed after", make: (modules, transform) => renameAll(transform(withOldNames(modules)), toNewName) },
  { name: "wrapped before", gateway: true, make: (modules, transform) => transform(wrap(merge(modules))) },
  { name: "wrapped after", behind: true, make: (modules, transform) => wrap(transform(merge(modules))) },
  { name: "stitched before", gateway: true, make: (modules, transform) => transform(stitch(modules)) },
  { name: "stitched after", behind: true, make: (modules, transform) => stitch(modules.map(transform)) },
  {
    name: "stitched between two transforms",
    gateway: true,
    checksTwice: true,
    make: (modules, transform) => transform(stitch(modules.map(transform))),
  },
  {
    name: "stitched before and renamed after",
    gateway: true,
    make(modules, transform) {
      const transforms = [new RenameRootFields((_, name) => `old_${name}`)];
      return renameFields(transform(stitch(modules.map((schema) => ({ schema, transforms })))), toNewName);
    },
  },
];

const REGISTER = "mutation ($user: User!) { register(user: $user) }";
const BOTH = 'mutation ($n: Int!) { register(user: { name: "ann" }), setN(n: $n) }';
const ANN = 'register {"name":"ann"}';

// `saw` is what the resolvers saw, unless `gateway` or `behind` says otherwise for those layouts.
const DOCUMENTS = [
  { source: "{ echo(n: 1) }", saw: ['echo {"n":1}'] },
  { source: "{ echo(n: 0) }", refused: ["n min"] },
  { source: "query ($n: Int = 0) { echo(n: $n) }", refused: ["n min"] },
  { source: "{ a: echo(n: 0), b: echo(n: 2) }", refused: ["n min"], saw: ['echo {"n":2}'] },
  { source: "{ accounts { statement(days: 90) } }", saw: ['statement {"days":90}', 'statement {"days":90}'] },
  { source: "query ($d: Int) { accounts { statement(days: $d) } }", variables: { d: 91 }, refused: ["days max"] },

  { source: "mutation { setN(n: 5) }", saw: ['setN {"n":5}'] },
  { source: "mutation { setN(n: -5) }", refused: ["n min"] },
  { source: "mutation { reset, setN(n: -5) }", refused: ["n min"], behind: ["reset {}"] },
  {
    source: "mutation { a: setN(n: 1), ...F } fragment F on Mutation { b: setN(n: -5) }",
    refused: ["n min"],
    behind: ['setN {"n":1}'],
  },
  {
    source: "mutation ($off: Boolean!) { reset, setN(n: -5) @skip(if: $off) }",
    variables: { off: true },
    saw: ["reset {}"],
  },
  { source: REGISTER, variables: { user: { name: "ann" } }, saw: [ANN], lookups: ["ann"] },
  { source: REGISTER, variables: { user: { name: "taken" } }, refused: ["user.name available"], lookups: ["taken"] },
  {
    source: 'mutation ($label: String!) { register(user: { name: "ann", age: 17, tags: [{ label: $label }] }) }',
    variables: { label: "x" },
    refused: ["user.age min", "user.tags[0].label size"],
    lookups: ["ann"],
  },
  { source: BOTH, variables: { n: 1 }, saw: [ANN, 'setN {"n":1}'], lookups: ["ann"] },
  { source: BOTH, variables: { n: 0 }, refused: ["n min"], behind: [ANN], lookups: ["ann"] },
  {
    source: 'mutation { reset, register(user: { name: "taken" }) }',
    refused: ["user.name available"],
    behind: ["reset {}"],
    lookups: ["taken"],
  },

  { source: "mutation { account { withdraw(amount: 500) } }", saw: ['withdraw {"amount":500}'] },
  { source: "mutation { account { withdraw(amount: -500) } }", refused: ["amount min"] },
  { source: "mutation { wallet { withdraw(amount: -500) } }", refused: ["amount min"] },
  {
    source:
      "mutation ($a: Int!) { wallet { __typename }, wallet { ...W } } fragment W on Account { w: withdraw(amount: $a) }",
    variables: { a: -500 },
    refused: ["amount min"],
  },
  {
    source: "mutation { account { a: withdraw(amount: 1), b: withdraw(amount: -500) @include(if: false) } }",
    saw: ['withdraw {"amount":1}'],
  },
  {
    source: "mutation { reset, account { a: withdraw(amount: 1), b: withdraw(amount: -500) } }",
    refused: ["amount min"],
    saw: ["reset {}", 'withdraw {"amount":1}'],
    gateway: [],
  },

  { source: "subscription { s(n: -5) }", refused: ["n min"] },
  { source: "subscription { r(n: 5) }", saw: ['r {"n":5}'] },
  { source: "subscription ($v: Int!) { r(n: $v) }", variables: { v: 5 }, saw: ['r {"n":5}'] },
  { source: "subscription ($v: Int!) { r(n: $v) }", variables: { v: -5 }, refused: ["n min"] },
  { source: "subscription { feed { page(size: 9) } }", saw: ["feed {}", 'page {"size":9}'] },
  { source: "subscription { feed { page(size: 10) } }", refused: ["size max"], saw: ["feed {}"], gateway: [] },
];

describe.each(executors)("on $name", (executor) => {
  describe.each(LAYOUTS)("a schema $name", (layout) => {
    // The test at the end shows why.
    const losesArguments = executor.name === "graphql-jit" && layout.behind;
    const documents = DOCUMENTS.filter(
      ({ source }) => !source.startsWith("subscription") || !(executor.lacksSubscriptions || losesArguments),
    );
    const api = bank();
    let server = null;
    beforeAll(async () => {
      server = await executor.start(layout.make(api.modules, api.transform));
    }, 60_000);
    afterAll(() => server.close());

    it.each(documents)("$source with $variables", async ({ source, variables, refused = [], ...expected }) => {
      const saw = (layout.gateway && expected.gateway) || (layout.behind && expected.behind) || expected.saw || [];
      // Executors keep what they made of a document, and no verdict may be kept with it.
      for (const _ of [1, 2, 3]) {
        const results = await server.ask(source, variables);
        const lookups = api.lookups.splice(0);
        expect({
          saw: api.saw.splice(0),
          lookups: layout.checksTwice ? [...new Set(lookups)] : lookups,
          refused: [...new Set(results.flatMap(violationsIn))],
          results: results.length,
        }).toEqual({ saw, lookups: expected.lookups ?? [], refused, results: 1 });
      }
    });
  });
});

it("loses a subscription's arguments between graphql-jit and a wrapped schema, even without Proviso", async () => {
  const { modules, saw } = bank();
  const jit = executors.find(({ name }) => name === "graphql-jit");
  await jit.start(wrap(merge(modules))).ask("subscription { s(n: 5) }");
  expect(saw).toEqual(["s {}"]);
});
