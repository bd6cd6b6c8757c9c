// Prints the milliseconds that rules add to a server's start: graphql-start <proviso|wrapper> <models|inputs> <count> <seed>
// Imports, and building the schema from its SDL, are left out for both.
import assert from "node:assert";
import { createRequire } from "node:module";
import { makeExecutableSchema } from "@graphql-tools/schema";
import { constraintDirective, toInputTypeDefs } from "@proviso/graphql";
import { type GraphQLSchema, graphqlSync } from "graphql";
import { linkedSchemas } from "../graphql-start/linked-schemas.js";
import { linkedInputsSdl, linkedOperationsSdl, modelsOf, prismaStyleSdl } from "../graphql-start/models.js";

const wrapper = createRequire(import.meta.url)("graphql-constraint-directive");
const [library, load, count, seed] = process.argv.slice(2);
const models = modelsOf(Number(count), Number(seed));

let milliseconds = 0;
function timed<T>(action: () => T): T {
  const start = performance.now();
  const result = action();
  milliseconds += performance.now() - start;
  return result;
}

function withProviso(): GraphQLSchema {
  const inputs = load === "inputs" ? linkedSchemas(models) : undefined;
  const { typeDefs, transform } = timed(() => constraintDirective({ inputs }));
  const sdl = inputs ? timed(() => toInputTypeDefs(inputs)) + linkedOperationsSdl(models) : prismaStyleSdl(models);
  const plain = makeExecutableSchema({ typeDefs: [typeDefs, sdl] });
  return timed(() => transform(plain));
}

function withWrapper(): GraphQLSchema {
  const sdl = load === "inputs" ? linkedInputsSdl(models) + linkedOperationsSdl(models) : prismaStyleSdl(models);
  const plain = makeExecutableSchema({ typeDefs: [wrapper.constraintDirectiveTypeDefs, sdl] });
  return timed(() => wrapper.constraintDirective()(plain));
}

const schema = library === "proviso" ? withProviso() : withWrapper();
const errorsFor = (title: string) => {
  const data = `{ title: "${title}" }`;
  const source =
    load === "inputs"
      ? `mutation { createModel0(data: { relation0: ${data} }) }`
      : `mutation { createModel0(data: { relation0: { create: ${data} } }) { id } }`;
  return graphqlSync({ schema, source }).errors;
};
assert.strictEqual(load === "inputs" ? errorsFor("long enough") : timed(() => errorsFor("long enough")), undefined);
assert.match(`${errorsFor("x")}`, /characters/);
console.log(milliseconds);
