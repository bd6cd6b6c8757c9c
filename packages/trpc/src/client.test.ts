import { constrained, integer, min, object, string, ValidationError, violation } from "@proviso/core";
import { TRPCError } from "@trpc/server";
import { expect, test } from "vitest";
import { z } from "zod";
import { violationsOf } from "./client.js";
import { validateInput, validateOutput } from "./index.js";
import { echo, failure, serve, t } from "./testing/serve.js";

const Seats = object({ seats: integer(min(1)) });
const cause = () => new ValidationError([violation(min(1), "seats")]);
const throwing = (make) => t.procedure.query(() => Promise.reject(make()));
const tooFew = { code: "min", path: ["seats"], message: "must be at least 1", severity: "error" };

test.each([
  ["a refusal", t.procedure.concat(validateInput(Seats)).query(echo), [tooFew]],
  [
    "a refusal that exposes attributes",
    t.procedure.concat(validateInput(Seats, { expose: ["attributes"] })).query(echo),
    [{ ...tooFew, attributes: { value: 1 } }],
  ],
  ["a schema in .input()", t.procedure.input(Seats).query(echo), [tooFew]],
  ["a handler's ValidationError", throwing(cause), [tooFew]],
  ["a 4xx that the handler chose", throwing(() => new TRPCError({ code: "CONFLICT", cause: cause() })), [tooFew]],
  ["a 5xx that the handler chose", throwing(() => new TRPCError({ code: "BAD_GATEWAY", cause: cause() })), []],
  ["a wrong output", t.procedure.concat(validateOutput(Seats)).query(() => ({ seats: 0 })), []],
  ["a wrong return value", t.procedure.query(() => constrained({ returns: string() }, () => 1)()), []],
  ["Zod's refusal", t.procedure.input(z.string()).query(echo), []],
])("violationsOf finds the same in createCaller's error as in a client's, for %s", async (_, procedure, expected) => {
  const { client } = await serve({ procedure });
  const caller = t.router({ procedure }).createCaller({});
  expect(violationsOf(await failure(client.procedure.query({ seats: 0 })))).toEqual(expected);
  expect(violationsOf(await failure(caller.procedure({ seats: 0 })))).toEqual(expected);
});
