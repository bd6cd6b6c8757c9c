import { getHeapStatistics } from "node:v8";
import { array, integer, lazy, object } from "@proviso/core";
import { initTRPC } from "@trpc/server";
import { expect, test } from "vitest";
import { violationsOf } from "./client.js";
import { validateInput, withViolations } from "./index.js";
import { failure, serve, t } from "./testing/serve.js";

const TOO_DEEP = "is nested more than 256 levels deep";
const TOO_MANY = "exceeds the limit of 1000000 values";

const Tree = object({ left: lazy(() => Tree).optional(), right: lazy(() => Tree).optional() });
const plain = initTRPC.create({ errorFormatter: withViolations });
const accepting = (schema, root = t) => ({
  run: root.procedure.concat(validateInput(schema, { formData: true })).mutation(() => "accepted"),
});

const deep = `${'{"left":'.repeat(100_000)}{}${"}".repeat(100_000)}`;
const wrongItems = (count) => `[${'"x",'.repeat(count - 1)}"x"]`;

/** Sends JSON text as it is: a client could not serialise all of these. */
async function post(root, schema, text) {
  const { url } = await serve(accepting(schema, root), root);
  const body = root === t ? `{"json":${text}}` : text;
  const response = await fetch(`${url}/run`, { method: "POST", headers: { "content-type": "application/json" }, body });
  const { error } = await response.json();
  return error.json ?? error;
}

test("the heap is small", () => {
  expect(getHeapStatistics().heap_size_limit).toBeLessThan(512 * 2 ** 20);
});

test.each([
  ["JSON nested 100,000 deep", Tree, deep, 1, TOO_DEEP],
  ["a million wrong items", array(integer()), wrongItems(1_000_000), 1, TOO_MANY],
  ["just under a million", array(integer()), wrongItems(999_999), 101, "has more than 100 errors; checking stopped"],
])("refuses %s", async (_, schema, text, count, message) => {
  const { data } = await post(plain, schema, text);
  expect([data.httpStatus, data.violations.length]).toEqual([400, count]);
  expect(data.violations.at(-1)).toMatchObject({ code: "limit", message });
});

test("refuses a million wrong items through superjson", async () => {
  expect((await post(t, array(integer()), wrongItems(1_000_000))).message).toBe(TOO_MANY);
});

test("refuses JSON nested 100,000 deep through superjson, which may give up on it first", async () => {
  expect((await post(t, Tree, deep)).data.code).toBe("BAD_REQUEST");
});

test("refuses a field name nested 100,000 deep", async () => {
  const { client } = await serve(accepting(Tree));
  const form = new FormData();
  form.append(`left${"[left]".repeat(100_000)}`, "x");
  expect(violationsOf(await failure(client.run.mutate(form)))).toMatchObject([{ code: "limit", message: TOO_DEEP }]);
});

const cyclic = {};
cyclic.left = cyclic;
const doubling = Array.from({ length: 60 }).reduce((below) => ({ left: below, right: below }), {});

test.each([
  ["a cyclic value", cyclic, TOO_DEEP],
  ["references that double at each of 60 levels", doubling, TOO_MANY],
])("refuses %s from createCaller", async (_, value, message) => {
  const error = await failure(t.router(accepting(Tree)).createCaller({}).run(value));
  expect(error.code).toBe("BAD_REQUEST");
  expect(error.cause.violations).toMatchObject([{ code: "limit", message }]);
});

test("refuses a cyclic value from superjson", async () => {
  const { client } = await serve(accepting(Tree));
  expect(violationsOf(await failure(client.run.mutate(cyclic)))).toMatchObject([{ code: "limit", message: TOO_DEEP }]);
});

test("refuses references from superjson that double at each of 60 levels", async () => {
  const paths = Array.from({ length: 60 }, (_, depth) => "left.".repeat(depth));
  const referentialEqualities = Object.fromEntries(paths.map((path) => [`${path}left`, [`${path}right`]]));
  const chain = `${'{"right":null,"left":'.repeat(60)}{}${"}".repeat(60)}`;
  const { data } = await post(t, Tree, `${chain},"meta":${JSON.stringify({ referentialEqualities, v: 1 })}`);
  expect(data.violations).toMatchObject([{ code: "limit", message: TOO_MANY }]);
});
