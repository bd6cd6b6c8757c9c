import { byField, check, createValidator, fieldsMatch, integer, object, string, ValidatorError } from "@proviso/core";
import de from "@proviso/core/locales/de";
import { json, urlencoded } from "@proviso/testing/http";
import { describe, expect, test } from "vitest";
import { checkRequest } from "./index.js";
import { serve, versions } from "./testing/serve.js";

const Signup = object(
  { age: integer(), password: string(), confirm: string() },
  fieldsMatch({ field: "password", match: "confirm", message: "differs" }),
);

describe.each(versions)("Express $version", ({ express }) => {
  const post = (body, options) =>
    serve(express, (app) =>
      app.post("/", (req, res, next) =>
        checkRequest(req, { body }, options)
          .then(({ violations, ...result }) => res.json({ ...result, ...byField(violations), typed: req.body }))
          .catch(next),
      ),
    );

  test("gives the violations, and leaves what was typed in the request", async () => {
    const send = await post(Signup);
    expect((await send("/", urlencoded("age=ten&password=a&confirm=b"))).body).toEqual({
      valid: false,
      locale: "en",
      fields: { age: ["must be a whole number"], confirm: ["differs"] },
      global: [],
      typed: { age: "ten", password: "a", confirm: "b" },
    });
  });

  test("gives converted values without changing the request", async () => {
    const { body } = await (await post(Signup))("/", urlencoded("age=10&password=a&confirm=a"));
    expect([body.valid, body.value.body.age, body.typed.age]).toEqual([true, 10, "10"]);
  });

  test("names the language of its messages", async () => {
    const send = await post(Signup, { validator: createValidator({ bundles: [de] }) });
    const { body } = await send("/", json("", { "accept-language": "de-DE" }));
    expect([body.locale, body.global]).toEqual(["de", ["ist erforderlich"]]);
  });

  test("a body that no parser read is a violation too", async () => {
    const { body } = await (await post(Signup))("/", json("a,b", { "content-type": "text/csv" }));
    expect([body.valid, body.global]).toEqual([false, ["has the unsupported content type text/csv"]]);
  });

  test("rejects for a validator's fault, without revealing it", async () => {
    const send = await post(Signup.with(check(() => JSON.parse("{"), { code: "secretRule" })));
    const { status, text } = await send("/", urlencoded("age=10&password=a&confirm=a"));
    expect(status).toBe(500);
    expect(text).not.toContain("secretRule");
    expect(send.errors[0].cause).toBeInstanceOf(ValidatorError);
  });
});
