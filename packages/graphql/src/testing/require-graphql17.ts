import { realpathSync } from "node:fs";
import { registerHooks } from "node:module";
import { pathToFileURL } from "node:url";

const installed = pathToFileURL(realpathSync(new URL("../../node_modules/graphql17/index.mjs", import.meta.url)));

// graphql-jit loads GraphQL with `require`, which Vitest's alias does not reach.
registerHooks({
  resolve(specifier, context, next) {
    const match = /^graphql(?:\/(.+?)(?:\.js)?)?$/.exec(specifier);
    if (!match) return next(specifier, context);
    return { url: new URL(`${match[1] ?? "index"}.mjs`, installed).href, shortCircuit: true };
  },
});
