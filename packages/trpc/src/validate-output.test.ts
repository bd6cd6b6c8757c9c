import { check, checkAsync, notBlank, object, ReturnValueError, string } from "@proviso/core";
import { TRPCError } from "@trpc/server";
import { expect, test } from "vitest";
import { validateInput, validateOutput } from "./index.js";
import { echo, failure, found, serve, t } from "./testing/serve.js";

const Profile = object({ nickname: string(notBlank()) });

const returning = (schema, handler) => serve({ get: t.procedure.concat(validateOutput(schema)).query(handler) });

test("the client gets the schema's output, without undeclared keys", async () => {
  const { client } = await returning(Profile, () => ({ nickname: "Ada", passwordHash: "x" }));
  expect(await client.get.query()).toEqual({ nickname: "Ada" });
});

test.each([
  ["before", t.procedure.concat(validateOutput(Profile)).concat(validateInput(object({ nickname: string() })))],
  ["after", t.procedure.concat(validateInput(object({ nickname: string() }))).concat(validateOutput(Profile))],
])("%s validateInput, a bad output is a 500 whose violations stay on the server", async (_, procedure) => {
  const { client, errors } = await serve({ get: procedure.query(echo) });
  const error = await failure(client.get.query({ nickname: "" }));
  expect([error.data.httpStatus, error.message]).toEqual([500, "Internal server error"]);
  expect(JSON.stringify(error.meta.responseJSON)).not.toMatch(/nickname|notBlank|violations/);
  expect(errors[0].cause).toBeInstanceOf(ReturnValueError);
  expect(errors[0].cause.violations).toMatchObject([{ code: "notBlank", path: ["nickname"] }]);
  expect(await found(client.get.query({}))).toEqual([["nickname", "required"]]);
});

test("async validators get their services from the context", async () => {
  const own = checkAsync(async (owner, { services }) => owner === services.user);
  const { connect } = await returning(string(own), () => "ada");
  expect(await connect({ user: "ada" }).get.query()).toBe("ada");
  expect((await failure(connect({ user: "bob" }).get.query())).data.httpStatus).toBe(500);
});

test("a warning fails nothing", async () => {
  const { client } = await returning(string(check(() => false, { payload: { severity: "warning" } })), () => "a");
  expect(await client.get.query()).toBe("a");
});

test("the handler's error passes through", async () => {
  const { client } = await returning(Profile, () => Promise.reject(new TRPCError({ code: "NOT_FOUND" })));
  expect((await failure(client.get.query())).data.code).toBe("NOT_FOUND");
});
