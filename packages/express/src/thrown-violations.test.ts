import {
  constrained,
  createValidator,
  integer,
  min,
  notBlank,
  object,
  ValidationError,
  violation,
} from "@proviso/core";
import de from "@proviso/core/locales/de";
import fr from "@proviso/core/locales/fr";
import { describe, expect, test } from "vitest";
import { checkRequest, validateRequest, validationErrorHandler } from "./index.js";
import { serve, versions } from "./testing/serve.js";

const validator = createValidator({ bundles: [de, fr] });
const parameters = object({ n: integer(min(1)) });
const schemas = { query: object({}) };

// One error for all requests, so that a language which stuck to it would show.
const shared = new ValidationError([violation(min(1, { payload: { status: 409 } }), ["n"])]);
const refuse = () => {
  throw shared;
};

const ENGLISH = ["n: must be at least 1", "must be at least 1", "en", "Accept-Language"];
const GERMAN = ["n: muss mindestens 1 sein", "muss mindestens 1 sein", "de", "Accept-Language"];

async function answer(send, language) {
  const { body, headers } = await send("/", { headers: { "accept-language": language } });
  return [body.detail, body.violations[0].message, headers.get("content-language"), headers.get("vary")];
}

describe.each(versions)("Express $version words a thrown violation", ({ express }) => {
  const route = (handlers, options) =>
    serve(express, (app) => app.get("/", handlers), { handler: validationErrorHandler(options) });
  const checkFirst = (req, _res, next) => checkRequest(req, schemas, { validator }).then(() => next());

  test.each([
    ["in its own handler", [validateRequest(schemas, { validator }, async () => refuse())], undefined],
    ["in a handler that follows", [validateRequest(schemas, { validator }), refuse], undefined],
    ["after two checks", [validateRequest(schemas, { validator }), validateRequest(schemas, refuse)], undefined],
    ["after checkRequest", [checkFirst, refuse], undefined],
    ["on a route without a check", [refuse], { validator }],
    ["on a route without a validator", [validateRequest(schemas, refuse)], { validator }],
    ["of a constrained function", [() => constrained(() => {}, { parameters })(0)], { validator }],
    ["of a function with a validator", [() => constrained(() => {}, { parameters, validator })(0)], undefined],
  ])("%s", async (_, handlers, options) => {
    const send = await route(handlers, options);
    expect([await answer(send, "en"), await answer(send, "de-CH"), await answer(send, "sv")]).toEqual([
      ENGLISH,
      GERMAN,
      ENGLISH,
    ]);
    expect(shared.message).toBe("n: must be at least 1");
  });

  test("in the language of the route's locale option, else of the error handler's", async () => {
    const chosen = [...GERMAN.slice(0, 3), null];
    const own = validateRequest(schemas, { locale: () => "de" });
    expect(await answer(await route([own, refuse], { validator, locale: () => "fr" }), "en")).toEqual(chosen);
    expect(await answer(await route([refuse], { validator, locale: () => "de" }), "en")).toEqual(chosen);
  });

  test("unless it has a message or a language of its own", async () => {
    const byHand = (_req, _res, next) => next(new ValidationError([{ ...violation(notBlank(), "n"), message: "No" }]));
    const fixed = () => constrained(() => {}, { parameters, validator, locale: "en" })(0);
    expect(await answer(await route([byHand], { validator }), "de")).toEqual(["n: No", "No", null, null]);
    expect(await answer(await route([fixed], { validator }), "de")).toEqual([...ENGLISH.slice(0, 2), null, null]);
  });

  test("for an error handler of one's own, with its class and status", async () => {
    class Conflict extends ValidationError {}
    const guarded = validateRequest(schemas, { validator }, () => Promise.reject(new Conflict(shared.violations)));
    const send = await serve(express, (app) => app.get("/", guarded), { handler: null });
    expect((await send("/", { headers: { "accept-language": "de" } })).status).toBe(409);
    expect([send.errors[0] instanceof Conflict, send.errors[0].message]).toEqual([true, GERMAN[0]]);
  });

  test("and hides what the locale option throws", async () => {
    const send = await route([refuse], { validator, locale: () => JSON.parse("secret") });
    const { status, text } = await send("/");
    expect([status, text.includes("secret")]).toEqual([500, false]);
  });
});
