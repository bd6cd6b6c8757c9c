import { makeExecutableSchema } from "@graphql-tools/schema";
import { GraphQLSchema, versionInfo } from "graphql";
import { expect, it } from "vitest";

it("runs on the version of GraphQL that was asked for, and so do the libraries", () => {
  expect(String(versionInfo.major)).toBe(process.env.GRAPHQL_MAJOR);
  expect(makeExecutableSchema({ typeDefs: "type Query { a: Int }" })).toBeInstanceOf(GraphQLSchema);
});
