import { toJsonSchema } from "@proviso/core";
import { toInputTypeDefs } from "@proviso/graphql";
import type { CompiledState, Reply, State } from "../messages.js";
import { serveGraphql } from "./graphql.js";
import { askHttp } from "./http.js";
import { loadRules, optionsOf, type Rules } from "./load-rules.js";
import { askTrpc } from "./trpc.js";
import { attempt, note, toJson, verdict } from "./views.js";

// Each view parses the input for itself, since a rule could change it.

/** The views that always come from a schema, whether it was written or generated. */
async function schemaViews(load: () => Rules | Promise<Rules>, { input, locale }: State) {
  return {
    trpc: await attempt(async () => askTrpc(await load(), input, locale)),
    http: await attempt(async () => askHttp(await load(), JSON.parse(input), locale)),
    jsonSchema: await attempt(async () => {
      const { schema, options } = await load();
      return note("From toJsonSchema", toJson(toJsonSchema(schema, { groups: options.groups })));
    }),
  };
}

async function runTypeScript(state: CompiledState) {
  const { input, locale } = state;
  const rules = await loadRules(state.compiled);
  const { validator, expose: _, ...call } = rules.options;
  const inputs = { Input: rules.schema };
  const server = () => serveGraphql(toInputTypeDefs(inputs), { ...rules.options, inputs, locale: () => locale });
  return {
    result: await attempt(async () => {
      const result = await validator.validateAsync(rules.schema, JSON.parse(input), { ...call, locale });
      return verdict(result.valid, result.violations, result.value);
    }),
    graphql: await attempt(async () => (await server().ask(JSON.parse(input))).graphql),
    sdl: await attempt(() => server().describe()),
    ...(await schemaViews(() => rules, state)),
  };
}

async function runSdl(state: CompiledState) {
  const server = serveGraphql(state.rules, { ...optionsOf(), locale: () => state.locale });
  return {
    ...(await server.ask(JSON.parse(state.input))),
    sdl: server.describe(),
    ...(await schemaViews(() => loadRules(state.compiled), state)),
  };
}

/** Checks the input in every way. */
export async function run(state: CompiledState): Promise<Reply> {
  try {
    JSON.parse(state.input);
  } catch (error) {
    return { problem: `The input is not JSON. ${error instanceof Error ? error.message : ""}` };
  }
  return { views: await (state.syntax === "sdl" ? runSdl(state) : runTypeScript(state)) };
}
