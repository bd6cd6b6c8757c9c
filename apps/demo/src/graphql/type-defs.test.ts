import { readFileSync } from "node:fs";
import { buildClientSchema, buildSchema, findBreakingChanges, getIntrospectionQuery } from "graphql";
import { expect, it } from "vitest";
import { fetchJson } from "../testing/protocols.js";
import { serve } from "../testing/serve.js";

it("serves a schema that breaks no client of the released one", async () => {
  const released = buildSchema(readFileSync(new URL("released.graphql", import.meta.url), "utf8"));
  const { url } = await serve();
  const { body } = await fetchJson(`${url}/graphql`, { query: getIntrospectionQuery() });
  const served = buildClientSchema(body.data);
  expect(findBreakingChanges(released, served)).toEqual([]);
});
