import { assertValid, check, constrained, notBlank, object, size, string, ValidatorError } from "@proviso/core";
import { initTRPC, TRPCError } from "@trpc/server";
import { expect, test } from "vitest";
import { violationsOf } from "./client.js";
import { validateInput, withViolations } from "./index.js";
import { collect, echo, failure, found, serve, t } from "./testing/serve.js";

const Named = object({ name: string(notBlank(), size({ min: 2 })) });
const Broken = string(check(() => JSON.parse("{"), { code: "secretRule" }));
const refuse = () => assertValid(Named, { name: "A" });

async function call(procedure, input, root = t) {
  const { client, errors } = await serve({ run: procedure }, root);
  const error = await failure(client.run.mutate(input));
  return { error, errors, status: error.meta.response.status, sent: JSON.stringify(error.meta.responseJSON) };
}

test("shows the violations of a schema passed straight to .input()", async () => {
  const { error, status } = await call(t.procedure.input(Named).mutation(echo), { name: "" });
  expect([status, error.message]).toEqual([400, "name: must not be blank; name: must have at least 2 characters"]);
  expect(violationsOf(error)).toEqual([
    { code: "notBlank", path: ["name"], message: "must not be blank", severity: "error" },
    { code: "size", path: ["name"], message: "must have at least 2 characters", severity: "error" },
  ]);
});

test("applies a payload's status to a schema passed straight to .input()", async () => {
  const { error, status } = await call(
    t.procedure.input(string(notBlank({ payload: { status: 409 } }))).mutation(echo),
  );
  expect([status, error.data.code, error.shape.code]).toEqual([409, "CONFLICT", -32009]);
});

test.each([
  ["in .input()", t.procedure.input(Broken).mutation(echo)],
  ["in a handler", t.procedure.mutation(() => assertValid(Broken, ""))],
])("a validator's fault %s is a 500 that reveals nothing", async (_, procedure) => {
  const { error, errors, status, sent } = await call(procedure, "Ada");
  expect([status, error.data.code, error.message]).toEqual([500, "INTERNAL_SERVER_ERROR", "Internal server error"]);
  expect(sent).not.toMatch(/secretRule|JSON|stack/);
  expect(errors[0].cause).toBeInstanceOf(ValidatorError);
});

test.each([
  ["a schema passed straight to .output()", t.procedure.output(Named).mutation(() => ({ name: "A" }))],
  ["assertValid as an output parser", t.procedure.output(refuse).mutation(echo)],
  [
    "a constrained return value",
    t.procedure.mutation(constrained(() => ({}), { parameters: object({}), returns: Named })),
  ],
  ["a wrong declaration", t.procedure.mutation(() => size({}))],
])("shows nothing of %s", async (_, procedure) => {
  const { error, status, sent } = await call(procedure);
  expect([status, error.data.violations]).toEqual([500, undefined]);
  expect(sent).not.toMatch(/characters|blank|min, max/);
});

test("a ValidationError from a procedure without validateInput is a refusal", async () => {
  const { client } = await serve({ run: t.procedure.mutation(refuse) });
  expect(await found(client.run.mutate())).toEqual([["name", "size"]]);
  expect((await failure(client.run.mutate())).meta.response.status).toBe(400);
});

test("a ValidationError in the middle of a subscription is a refusal", async () => {
  const { client } = await serve({
    ticks: t.procedure.subscription(async function* () {
      yield 1;
      refuse();
    }),
  });
  const { events, error } = await collect(client.ticks);
  expect([events, error.data.code, violationsOf(error).length]).toEqual([[1], "BAD_REQUEST", 1]);
});

test.each([
  ["FORBIDDEN", 403, 1],
  ["INTERNAL_SERVER_ERROR", 500, 0],
])("a handler that makes a ValidationError the cause of %s keeps its choice", async (code, expected, count) => {
  const procedure = t.procedure.concat(validateInput(string())).mutation(async () => {
    throw new TRPCError({ code, message: "No", cause: await failure(Promise.resolve().then(refuse)) });
  });
  const { error, status } = await call(procedure, "");
  expect([status, error.message, violationsOf(error).length]).toEqual([expected, "No", count]);
});

test("leaves other errors as they are", async () => {
  const { error } = await call(t.procedure.mutation(() => Promise.reject(new Error("boom"))));
  expect([error.message, Object.keys(error.data)]).toEqual(["boom", ["code", "httpStatus", "stack", "path"]]);
});

const tagged = (shape) => ({ ...shape, data: { ...shape.data, requestId: "r1" } });

test.each([
  ["before", (options) => tagged(withViolations(options, { expose: ["attributes"] }))],
  ["after", (options) => withViolations({ ...options, shape: tagged(options.shape) }, { expose: ["attributes"] })],
])("runs %s a team's own formatter", async (_, errorFormatter) => {
  const own = initTRPC.create({ errorFormatter });
  const { error } = await call(own.procedure.input(Named).mutation(echo), { name: "A" }, own);
  expect(error.data).toMatchObject({ requestId: "r1", violations: [{ code: "size", attributes: { min: 2 } }] });
});

test.each([undefined, null, "text", new Error("boom"), { data: null }, { data: { violations: "x" } }])(
  "violationsOf finds none in %j",
  (error) => {
    expect(violationsOf(error)).toEqual([]);
  },
);
