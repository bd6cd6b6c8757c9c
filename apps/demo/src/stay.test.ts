import { describe, expect, test } from "vitest";
import { stay } from "./page/examples.js";
import { fetchJson, linesOf } from "./testing/protocols.js";
import { captureLog, serve } from "./testing/serve.js";

async function byFunction(input, headers) {
  const { status, body } = await fetchJson(`${(await serve()).url}/api/quotes`, input, { headers });
  return { price: body.price, violations: linesOf(body.violations), isFault: status === 500, body };
}

async function byDirective(variables, headers) {
  const query = "query ($from: String!, $to: String!, $guests: Int!) { quote(from: $from, to: $to, guests: $guests) }";
  const { body } = await fetchJson(`${(await serve()).url}/graphql`, { query, variables }, { headers });
  const { code, violations } = body.errors?.[0].extensions ?? {};
  return { price: body.data?.quote, violations: linesOf(violations), isFault: code === "INTERNAL_SERVER_ERROR", body };
}

describe.each([
  ["a constrained function", byFunction],
  ["a GraphQL field", byDirective],
])("10. a quote from %s", (_, quote) => {
  test("is given for valid arguments", async () => {
    expect((await quote(stay.valid)).price).toBe(380);
  });

  test("checks each parameter, and the rule across two", async () => {
    expect((await quote({ from: "2030-05-01", to: "2030-05-01", guests: 7 })).violations).toEqual([
      ["guests", "range", "must be between 1 and 6"],
      ["to", "ordered", "must be after from"],
    ]);
  });

  test("is refused in the caller's language", async () => {
    const { violations } = await quote({ ...stay.valid, guests: 0 }, { "accept-language": "de" });
    expect(violations).toEqual([["guests", "range", "muss zwischen 1 und 6 liegen"]]);
  });

  test("with a price below zero is the server's fault, and is not sent", async () => {
    const logged = captureLog();
    const answer = await quote({ from: "2030-05-01", to: "2030-05-02", guests: 1 });
    expect(answer).toMatchObject({ price: undefined, violations: [], isFault: true });
    expect(JSON.stringify(answer.body)).not.toContain("-20");
    expect(logged()).toContain("ReturnValueError");
  });
});

test("10. a static factory checks its arguments", async () => {
  const url = `${(await serve()).url}/api/stays`;
  expect(await fetchJson(url, stay.valid)).toEqual({ status: 200, body: { from: "2030-05-01", nights: 3 } });
  const { status, body } = await fetchJson(url, stay.invalid);
  expect([status, linesOf(body.violations)]).toEqual([400, [["to", "ordered", "must be after from"]]]);
});

test("10. a static factory answers in the caller's language", async () => {
  const headers = { "accept-language": "de" };
  const { body } = await fetchJson(`${(await serve()).url}/api/stays`, { ...stay.valid, to: undefined }, { headers });
  expect(body.detail).toBe("to: ist erforderlich");
});
