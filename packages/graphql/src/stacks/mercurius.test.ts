import { buildSchema } from "graphql";
import { describe, expect, it, onTestFinished } from "vitest";
import { constraintDirective } from "../index.js";
import { violationsIn } from "../testing/harness.js";
import { isGraphql16, send, serveMercurius } from "../testing/servers.js";

const { typeDefs, transform } = constraintDirective();
const sdl = `${typeDefs}
  type Dog { toys(first: Int @constraint(max: 9)): Int }
  type Query { dogs: [Dog] }
  type Mutation { feed(grams: Int @constraint(min: 1)): Int }`;

async function kennel(start) {
  const saw = [];
  const resolvers = {
    Query: { dogs: () => [{ id: 1 }, { id: 2 }] },
    Mutation: { feed: (_, { grams }) => saw.push(grams) },
  };
  const toys = async (queries) => saw.push(queries.map(({ params }) => params.first)) && queries.map(() => 1);
  const { url, close } = await start({ resolvers, loaders: { Dog: { toys } } });
  onTestFinished(close);
  return { saw, violations: async (source) => violationsIn(await (await send(url, source)).json()) };
}

describe.runIf(isGraphql16)("Mercurius with resolvers and loaders", () => {
  it.each([
    ["in schemaTransforms", (parts) => serveMercurius({ schema: sdl, ...parts, schemaTransforms: [transform] })],
    [
      "in transformSchema, after all that plugins define",
      ({ resolvers, loaders }) =>
        serveMercurius({}, async ({ graphql }) => {
          await graphql.extendSchema(`${typeDefs} type Dog { toys(first: Int @constraint(max: 9)): Int }`);
          await graphql.extendSchema(`extend type Query { dogs: [Dog] }
            type Mutation { feed(grams: Int @constraint(min: 1)): Int } extend schema { mutation: Mutation }`);
          graphql.defineResolvers(resolvers);
          graphql.defineLoaders(loaders);
          graphql.transformSchema(transform);
        }),
    ],
  ])("checks both, and still batches, with transform %s", async (_, start) => {
    const { saw, violations } = await kennel(start);
    expect(await violations("{ dogs { toys(first: 10) } }")).toEqual(["first max", "first max"]);
    expect(await violations("mutation { a: feed(grams: 1), b: feed(grams: 0) }")).toEqual(["grams min"]);
    expect(await violations("{ dogs { toys(first: 9) } }")).toEqual([]);
    expect(saw).toEqual([[9, 9]]);
  });

  it("replaces the checks of a schema that is transformed already, as the manual warns", async () => {
    const { saw, violations } = await kennel((parts) =>
      serveMercurius({ schema: transform(buildSchema(sdl)), ...parts }),
    );
    expect(await violations("{ dogs { toys(first: 10) } }")).toEqual([]);
    expect(saw).toEqual([[10, 10]]);
  });
});
