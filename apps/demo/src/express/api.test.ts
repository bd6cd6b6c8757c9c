import { describe, expect, test } from "vitest";
import { pantry, registration } from "../page/examples.js";
import { fetchJson, linesOf } from "../testing/protocols.js";
import { serve } from "../testing/serve.js";

const get = (url) => fetchJson(url, undefined, { method: "GET" });

describe("9. the listing", () => {
  async function stocked() {
    const { url } = await serve();
    for (const [name, category] of [
      ["milk", "Dairy"],
      ["ale", "beer"],
      ["leek", "vegetables"],
      ["brie", "dairy"],
    ]) {
      await fetchJson(`${url}/api/fridge/food`, { name, category, quantity: 1 });
    }
    return url;
  }

  test("text becomes numbers, and one tag a list", async () => {
    expect((await get(`${await stocked()}/api/fridge/food?page=2&limit=1&tag=dairy`)).body).toEqual({
      page: 2,
      limit: 1,
      tag: ["dairy"],
      items: [{ id: 4, name: "brie", category: "dairy", quantity: 1, refrigerated: true }],
    });
  });

  test.each([
    ["fridge/food?limit=", ["milk", "ale", "leek", "brie"]],
    ["fridge/food?tag=beer&tag=vegetables", ["ale", "leek"]],
    ["fridge/food?page=2&tag=a", []],
    ["fridge/food?page=9007199254740991&limit=100", []],
    ["pantry/food", []],
  ])("%s lists %j", async (path, names) => {
    const { body } = await get(`${await stocked()}/api/${path}`);
    expect(body.items.map(({ name }) => name)).toEqual(names);
  });

  test("the path and the query are reported together", async () => {
    const { status, body } = await get(`${(await serve()).url}/api/attic/food?page=two&limit=500`);
    expect(status).toBe(400);
    expect(body.violations.map((violation) => violation.in)).toEqual(["params", "query", "query"]);
    expect(linesOf(body.violations)).toEqual([
      ["place", "type", "must be fridge or pantry"],
      ["page", "type", "must be a whole number"],
      ["limit", "range", "must be between 1 and 100"],
    ]);
  });
});

describe("11. the team's own errors", () => {
  const timestamp = expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:.]{12}Z$/);

  test("a refusal has the first message, the time and the path", async () => {
    expect(await fetchJson(`${(await serve()).url}/team-api/pantry/food?from=test`, pantry.invalid)).toEqual({
      status: 400,
      body: { message: "must be grains, canned, or snacks", timestamp, path: "/team-api/pantry/food" },
    });
  });

  test("a taken name answers 409", async () => {
    const { url } = await serve();
    expect(await fetchJson(`${url}/team-api/users`, { ...registration.valid, username: "user_taken" })).toEqual({
      status: 409,
      body: { message: "is already taken", timestamp, path: "/team-api/users" },
    });
  });

  test("a body that cannot be parsed gets the same shape", async () => {
    const { url } = await serve();
    expect(await fetchJson(`${url}/team-api/users`, { padding: "x".repeat(200_000) })).toEqual({
      status: 413,
      body: { message: expect.stringContaining("too large"), timestamp, path: "/team-api/users" },
    });
  });
});

describe("text", () => {
  test.each(["crème fraîche 🥛", "'); DROP TABLE food; --", "before\0after"])(
    "%j is stored as it was sent",
    async (name) => {
      const { url } = await serve();
      await fetchJson(`${url}/api/fridge/food`, { name, category: "dairy", quantity: 1 });
      expect((await get(`${url}/api/fridge/food`)).body.items[0].name).toBe(name);
    },
  );

  test.each([
    ["/api/fridge/food", "application/json", '{"name":"crème","category":"dairy","quantity":1}'],
    ["/register", "application/x-www-form-urlencoded", "address[city]=San+José"],
  ])("in a legacy code page is refused at %s, not garbled", async (path, type, text) => {
    const init = { method: "POST", headers: { "content-type": type }, body: Buffer.from(text, "latin1") };
    const response = await fetch((await serve()).url + path, init);
    expect(response.status).toBe(415);
    expect((await response.json()).detail).toContain("send UTF-8");
  });

  test("that is not valid in a path is the client's error", async () => {
    expect(await get(`${(await serve()).url}/api/%zz/food`)).toEqual({
      status: 400,
      body: { type: "about:blank", title: "Bad Request", status: 400 },
    });
  });
});
