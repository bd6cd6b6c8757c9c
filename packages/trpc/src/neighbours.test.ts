import { array, DefinitionError, form, integer, object, string, trim, unknown } from "@proviso/core";
import { boundForms } from "@proviso/testing/forms";
import { multipart } from "@proviso/testing/http";
import { expect, test } from "vitest";
import { validateInput, validateOutput } from "./index.js";
import { echo, failure, serve, t } from "./testing/serve.js";

test("any value, written as a form with gaps and in any style of names, binds back to itself", async () => {
  const forms = boundForms();
  const procedures = forms.map(({ schema }) => t.procedure.concat(validateInput(schema, { formData: true })));
  const { client } = await serve(Object.fromEntries(procedures.map((one, at) => [`p${at}`, one.mutation(echo)])));
  for (const [at, { fields, value }] of forms.entries()) {
    expect(await client[`p${at}`].mutate(multipart(...fields).body)).toEqual(value);
  }
});

test("a context that is a class instance keeps its methods, getters and private fields", async () => {
  class Session {
    #user = "ada";
    calls = 0;
    get user() {
      return this.#user;
    }
    get admin() {
      throw new Error("Read too early");
    }
    rename(user) {
      this.#user = user;
      this.calls++;
    }
  }
  const checked = validateInput(string());
  const run = t.procedure
    .concat(checked)
    .concat(checked)
    .query(({ ctx, input }) => {
      ctx.rename(input);
      return [ctx.user, ctx.calls, ctx instanceof Session, ctx.warnings];
    });
  const session = new Session();
  expect(await t.router({ run }).createCaller(session).run("bo")).toEqual(["bo", 1, true, []]);
  expect([session.user, "warnings" in session]).toEqual(["bo", false]);
});

test("a raw body is not taken for an object without fields", async () => {
  const { url } = await serve({
    run: t.procedure.concat(validateInput(object({ n: integer().optional() }))).mutation(echo),
  });
  const init = { method: "POST", headers: { "content-type": "application/octet-stream" }, body: '{"n":"x"}' };
  expect((await fetch(`${url}/run`, init)).status).toBe(415);
});

test("a stream does not pass validateOutput unchecked", async () => {
  const run = t.procedure.concat(validateOutput(unknown())).query(async function* () {
    yield "secret";
  });
  expect((await failure(t.router({ run }).createCaller({}).run())).cause).toBeInstanceOf(DefinitionError);
});

test("middleware after validateInput reads checked values from input, and what was sent from getRawInput", async () => {
  const run = t.procedure
    .concat(validateInput(object({ a: integer() })))
    .use(async ({ input, getRawInput, next }) => next({ ctx: { seen: [input, await getRawInput()] } }))
    .query(({ ctx }) => ctx.seen);
  const { client } = await serve({ run });
  expect(await client.run.query({ a: 1, admin: true })).toEqual([{ a: 1 }, { a: 1, admin: true }]);
});

test("a further .input() step brings back raw values only if it keeps unknown keys", async () => {
  const checked = t.procedure.concat(validateInput(object({ a: string(trim()) })));
  const { client } = await serve({
    keeping: checked.input(object({ b: integer() }).unknownKeys("keep")).query(echo),
    stripping: checked.input(object({ b: integer() })).query(echo),
  });
  expect(await client.keeping.query({ a: " x", b: 1 })).toEqual({ a: " x", b: 1 });
  expect(await client.stripping.query({ a: " x", b: 1 })).toEqual({ a: "x", b: 1 });
});

test("a schema in .input() refuses FormData, and one in validateInput reads it", async () => {
  const Note = object({ a: integer().optional() });
  const { client } = await serve({
    direct: t.procedure.input(Note).mutation(echo),
    checked: t.procedure.concat(validateInput(Note, { formData: true })).mutation(echo),
  });
  expect((await failure(client.direct.mutate(multipart(["a", "1"]).body))).message).toBe("must be an object");
  expect(await client.checked.mutate(multipart(["a", "1"]).body)).toEqual({ a: 1 });
});

test("a form() takes FormData without being told, and an object of fields", async () => {
  const Order = form(object({ items: array(object({ qty: integer() })) }));
  const procedures = {
    order: t.procedure.concat(validateInput(Order)).mutation(echo),
    direct: t.procedure.input(Order).mutation(echo),
    jsonOnly: t.procedure.concat(validateInput(Order, { formData: false })).mutation(echo),
  };
  const { client } = await serve(procedures);
  const { body } = multipart(["items[0].qty", "2"]);
  const answers = [
    await client.order.mutate(body),
    await client.direct.mutate(body),
    await client.order.mutate({ "items.0.qty": "2" }),
    await t.router(procedures).createCaller({}).order(new URLSearchParams("items.0.qty=2")),
  ];
  expect(answers).toEqual(Array(4).fill({ items: [{ qty: 2 }] }));
  expect((await failure(client.jsonOnly.mutate(body))).data.code).toBe("UNSUPPORTED_MEDIA_TYPE");
});
