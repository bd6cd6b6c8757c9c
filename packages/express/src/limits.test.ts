import { getHeapStatistics } from "node:v8";
import { array, checkAsync, integer, lazy, object } from "@proviso/core";
import { json, multipart, urlencoded } from "@proviso/testing/http";
import multer from "multer";
import { describe, expect, test } from "vitest";
import { validateRequest } from "./index.js";
import { echo, serve, versions } from "./testing/serve.js";

const Chain = object({ next: lazy(() => Chain).optional() });
const AsyncChain = object(
  { next: lazy(() => AsyncChain).optional() },
  checkAsync(async () => true),
);

const deepJson = json(`${'{"next":'.repeat(100_000)}{}${"}".repeat(100_000)}`);
const deepName = (depth) => `next${"[next]".repeat(depth)}`;
const wrongItems = (count) => json(`[${'"x",'.repeat(count - 1)}"x"]`);

test("the heap is small", () => {
  expect(getHeapStatistics().heap_size_limit).toBeLessThan(512 * 2 ** 20);
});

describe.each(versions)("Express $version", ({ express }) => {
  test.each([
    ["JSON nested 100,000 deep", Chain, deepJson, 1, "is nested more than 256 levels deep"],
    ["the same under an async rule", AsyncChain, deepJson, 1, "is nested more than 256 levels deep"],
    [
      "a name nested 100,000 deep",
      Chain,
      urlencoded(`${deepName(100_000)}=x`),
      1,
      "is nested more than 256 levels deep",
    ],
    [
      "a part's name nested 2,000 deep",
      Chain,
      multipart([deepName(2000), "x"]),
      1,
      "is nested more than 256 levels deep",
    ],
    ["a million wrong items", array(integer()), wrongItems(1_000_000), 1, "exceeds the limit of 1000000 values"],
    ["just under a million", array(integer()), wrongItems(999_999), 101, "has more than 100 errors; checking stopped"],
  ])("refuses %s", async (_, body, init, count, message) => {
    const parsers = [
      express.json({ limit: "10mb" }),
      express.urlencoded({ extended: false, limit: "10mb" }),
      multer().none(),
    ];
    const send = await serve(express, (app) => app.post("/", parsers, validateRequest({ body }), echo), {
      parsers: false,
    });
    const answer = await send("/", init);
    expect(answer.status).toBe(400);
    expect(answer.body.violations).toHaveLength(count);
    expect(answer.body.violations.at(-1)).toMatchObject({ in: "body", code: "limit", message });
  });
});
