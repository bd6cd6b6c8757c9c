import { once } from "node:events";
import { createServer } from "node:http";
import { DefinitionError, toWire, validateAsync } from "@proviso/core";
import { verifySchema } from "@proviso/core/adapter";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { doors, LACKS_WRAPPED_FIELD, REFUSED_BY_GRAPHQL } from "./testing/doors.js";
import { choices, inputFor } from "./testing/inputs.js";
import { outlines } from "./testing/outlines.js";
import { optionSets, requestSchemaOf } from "./testing/schemas.js";

const numRuns = Number(process.env.FC_RUNS ?? 100);
const seed = Number(process.env.FC_SEED ?? 1);

const server = createServer();
beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
afterAll(() => server.close().closeAllConnections());

async function post(door, input) {
  const response = await fetch(`http://127.0.0.1:${server.address().port}${door.path}`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(door.bodyOf(input)),
  });
  return response.json();
}

/** The wire form, without the part of the request that HTTP adapters add. */
const comparable = (violations) => toWire(violations).map(({ in: _, ...violation }) => violation);

/** Modifiers in any order make some schemas that core refuses to declare. */
function declared(outline, options) {
  try {
    const schema = requestSchemaOf(outline);
    verifySchema(schema, options);
    return schema;
  } catch (error) {
    if (error instanceof DefinitionError) return undefined;
    throw error;
  }
}

const cases = [
  outlines,
  fc.constantFrom(...Object.keys(optionSets)),
  fc.array(choices, { minLength: 1, maxLength: 12 }),
];

test.each(Object.keys(doors))(
  "%s gives core's violations, and hands over core's value",
  async (name) => {
    const seen = { accepted: 0, refused: 0 };

    async function agrees(outline, optionSet, inputs) {
      const options = optionSets[optionSet];
      const schema = declared(outline, options);
      fc.pre(schema !== undefined);
      const handled = [];
      const door = await doors[name](schema, options, (value, warnings) => {
        handled.push({ value, warnings: comparable(warnings) });
      });

      server.removeAllListeners("request").on("request", door.listener);

      for (const input of inputs.map((numbers) => inputFor(outline, numbers))) {
        const { valid, value, violations } = await validateAsync(schema, input, options);
        const answer = await post(door, input);
        const [sent, calls] = [door.violationsIn(answer), handled.splice(0)];
        const exchange = `${JSON.stringify(input)} was answered ${JSON.stringify(answer)}`;

        if (sent === LACKS_WRAPPED_FIELD) continue;
        expect(calls, exchange).toStrictEqual(valid ? [{ value, warnings: comparable(violations) }] : []);
        if (sent === REFUSED_BY_GRAPHQL) continue;
        expect(sent && comparable(sent), exchange).toEqual(valid ? undefined : comparable(violations));
        seen[valid ? "accepted" : "refused"]++;
      }
      await door.close?.();
    }

    await fc.assert(fc.asyncProperty(...cases, agrees), { numRuns, seed, includeErrorInReport: true });
    // The generators still reach both verdicts.
    expect(Math.min(seen.accepted, seen.refused)).toBeGreaterThan(numRuns / 2);
  },
  0,
);
