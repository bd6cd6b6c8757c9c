import * as p from "@proviso/core";
import de from "@proviso/core/locales/de";
import { installedAgain } from "@proviso/testing/installed-again";
import { initTRPC } from "@trpc/server";
import superjson from "superjson";
import { expect, test } from "vitest";
import { violationsOf } from "./client.js";
import { validateInput } from "./index.js";
import { echo, failure, found, serve, t } from "./testing/serve.js";

// The required adapter also has tRPC's CommonJS build, with a TRPCError of its own.
const require = installedAgain("trpc");
const other = { ...require("@proviso/core"), ...require("@proviso/trpc") };
const otherRoot = initTRPC.create({ errorFormatter: other.withViolations, transformer: superjson });

test("the other copy's schema and middleware are enforced", async () => {
  expect(other.validateInput).not.toBe(validateInput);
  const { client } = await serve({
    schema: t.procedure.concat(validateInput(other.object({ e: other.string(other.email()) }))).query(echo),
    middleware: t.procedure.concat(other.validateInput(p.object({ e: p.string(p.email()) }))).query(echo),
  });
  expect(await found(client.schema.query({ e: "bad" }))).toEqual([["e", "email"]]);
  expect(await found(client.middleware.query({ e: "bad" }))).toEqual([["e", "email"]]);
});

test("the other copy's formatter sends what the procedure exposes, in its language", async () => {
  const options = { validator: p.createValidator({ bundles: [de] }), locale: () => "de", expose: ["payload"] };
  const check = validateInput(p.string(p.notBlank({ payload: { status: 409 } })), options);
  const { client } = await serve({ a: otherRoot.procedure.concat(check).query(echo) }, otherRoot);
  const error = await failure(client.a.query(" "));
  expect(error.data.code).toBe("CONFLICT");
  expect(violationsOf(error)).toMatchObject([{ message: "muss ausgefüllt werden", payload: { status: 409 } }]);
});

test("the other copy's ValidationError is a refusal with its status, and its fault is hidden", async () => {
  const throwing = (error) => () => Promise.reject(error);
  const taken = new other.ValidationError([other.violation(other.notBlank({ payload: { status: 409 } }))]);
  const { client } = await serve({
    checked: t.procedure.concat(validateInput(p.string())).query(throwing(taken)),
    plain: t.procedure.query(throwing(taken)),
    faulty: t.procedure.query(throwing(new other.DefinitionError("secret"))),
  });
  for (const call of [client.checked, client.plain]) {
    const error = await failure(call.query("a"));
    expect([error.data.httpStatus, violationsOf(error)[0]?.code]).toEqual([409, "notBlank"]);
  }
  expect((await failure(client.faulty.query())).message).toBe("Internal server error");
});

test("the warnings of both copies' checks add up", async () => {
  const warns = (name) => p.object({ [name]: p.string(p.notBlank({ payload: { severity: "warning" } })) });
  const both = t.procedure.concat(validateInput(warns("a"))).concat(other.validateInput(warns("b")));
  const { client } = await serve({ both: both.query(({ ctx }) => ctx.warnings.map(({ path }) => path)) });
  expect(await client.both.query({ a: "", b: "" })).toEqual([["a"], ["b"]]);
});
