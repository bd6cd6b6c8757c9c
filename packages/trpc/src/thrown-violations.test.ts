import { constrained, createValidator, integer, min, object, ValidationError, violation } from "@proviso/core";
import de from "@proviso/core/locales/de";
import { initTRPC, TRPCError } from "@trpc/server";
import { expect, test } from "vitest";
import { violationsOf } from "./client.js";
import { validateInput, withViolations } from "./index.js";
import { failure, serve, t } from "./testing/serve.js";

const options = { validator: createValidator({ bundles: [de] }), locale: (ctx) => ctx.language };
const checked = (root, given) => root.procedure.concat(validateInput(object({}), given));

// One error for all calls, so that a language which stuck to it would show.
const shared = new ValidationError([violation(min(1, { payload: { status: 409 } }), ["n"])]);
const refuse = () => Promise.reject(shared);

const ENGLISH = ["n: must be at least 1", "must be at least 1"];
const GERMAN = ["n: muss mindestens 1 sein", "muss mindestens 1 sein"];

async function answers(run, root) {
  const { connect } = await serve({ run }, root);
  const errors = [];
  for (const language of ["en", "de", undefined]) errors.push(await failure(connect({ language }).run.query({})));
  return errors.map((error) => [error.message, violationsOf(error)[0]?.message]);
}

test.each([
  ["violation()", checked(t, options).query(refuse)],
  [
    "a constrained function",
    checked(t, options).query(() => constrained(() => {}, { parameters: object({ n: integer(min(1)) }) })(0)),
  ],
  [
    "a handler after a further check",
    checked(t, options)
      .concat(validateInput(object({})))
      .query(refuse),
  ],
])("what is thrown from %s is worded in the call's language", async (_, run) => {
  expect(await answers(run)).toEqual([ENGLISH, GERMAN, ENGLISH]);
});

test("a caller in process gets the wording and the payload's code", async () => {
  const caller = t.router({ run: checked(t, options).query(refuse) }).createCaller({ language: "de" });
  const { code, message, cause } = await failure(caller.run({}));
  expect([code, message, cause.violations[0].message]).toEqual(["CONFLICT", ...GERMAN]);
});

test("a TRPCError of the handler's keeps its message, and its violations are worded", async () => {
  const error = new TRPCError({ code: "FORBIDDEN", message: "No", cause: shared });
  expect(await answers(checked(t, options).query(() => Promise.reject(error)))).toEqual([
    ["No", ENGLISH[1]],
    ["No", GERMAN[1]],
    ["No", ENGLISH[1]],
  ]);
});

const rootWith = (given) => initTRPC.create({ errorFormatter: (formatting) => withViolations(formatting, given) });

test("withViolations words it where the procedure has no language", async () => {
  const root = rootWith(options);
  const inEnglish = checked(root, { ...options, locale: () => "en" });
  expect(await answers(root.procedure.query(refuse), root)).toEqual([ENGLISH, GERMAN, ENGLISH]);
  expect(await answers(checked(root).query(refuse), root)).toEqual([ENGLISH, GERMAN, ENGLISH]);
  expect(await answers(inEnglish.query(refuse), root)).toEqual([ENGLISH, ENGLISH, ENGLISH]);
});

test("what the formatter's locale option throws reaches no client", async () => {
  const root = rootWith({ locale: () => JSON.parse("secret") });
  expect((await answers(root.procedure.query(refuse), root))[0]).toEqual(["Internal server error", undefined]);
});
