import * as p from "@proviso/core";
import { expect, test } from "vitest";
import { validateInput, validateOutput } from "./index.js";
import { echo, failure, found, serve, t } from "./testing/serve.js";

const { array, commaList, file, integer, jsonText, object, string, unknown } = p;

const mutation = (schema, options) => t.procedure.concat(validateInput(schema, options)).mutation(echo);

function formOf(fields) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  return form;
}

const Signup = object(
  {
    email: string(p.trim(), p.toLowerCase(), p.email()),
    teams: commaList(array(integer().coerce())),
    settings: jsonText(object({ size: integer() })),
    vat: string().optional(),
  },
  p.when(({ email }) => email.endsWith(".com"), { vat: [p.notBlank()] }, { reads: ["email"] }),
);

test.each([
  ["JSON", (fields) => fields],
  ["FormData", formOf],
])("changes the values of %s", async (_, encode) => {
  const { client } = await serve({ run: mutation(Signup, { formData: true }) });
  const run = (email, teams, settings) => client.run.mutate(encode({ email, teams, settings }));
  expect(await run(" A@B.de ", "1,2", '{"size":3}')).toEqual({ email: "a@b.de", teams: [1, 2], settings: { size: 3 } });
  expect(await found(run("a@b.COM", "1,x", "{"))).toEqual([
    ["teams.1", "type"],
    ["settings", "type"],
    ["vat", "notBlank"],
  ]);
});

test.each([
  ["a field", object({ cv: file().transform(({ size }) => size) }), { cv: 3 }],
  ["a list's item", object({ cv: array(file().transform(({ size }) => size)) }), { cv: [3] }],
  [
    "the root",
    object({ cv: file() })
      .transform(({ cv }) => cv.size)
      .pipe(integer()),
    3,
  ],
])("a schema takes files though %s is transformed", async (_, schema, expected) => {
  const { client } = await serve({ run: mutation(schema) });
  expect(await client.run.mutate(formOf({ cv: new File(["abc"], "cv.txt") }))).toEqual(expected);
});

test("a file that only a transform makes opens no procedure to forms", async () => {
  const cv = string()
    .transform((text) => new File([text], "cv.txt"))
    .pipe(file());
  const { client } = await serve({ run: mutation(object({ cv })) });
  expect((await failure(client.run.mutate(formOf({ cv: "abc" })))).data.code).toBe("UNSUPPORTED_MEDIA_TYPE");
});

const Optional = object({ note: string().optional() });

test.each([
  ["a transform", Optional.transform((fields) => fields)],
  [
    "a pipe",
    unknown()
      .transform((sent) => sent ?? {})
      .pipe(Optional),
  ],
])("a raw body is refused for an object behind %s", async (_, schema) => {
  const { client } = await serve({ run: mutation(schema) });
  expect((await failure(client.run.mutate(new Uint8Array([1])))).data.code).toBe("UNSUPPORTED_MEDIA_TYPE");
});

test("a raw body reaches a schema that asks for a stream", async () => {
  const schema = p
    .instanceOf(ReadableStream)
    .transform(({ locked }) => ({ note: `${locked}` }))
    .pipe(Optional);
  const { client } = await serve({ run: mutation(schema) });
  expect(await client.run.mutate(new Uint8Array([1]))).toEqual({ note: "false" });
});

const fail = () => JSON.parse("secret");

test.each([
  ["transform", object({ a: string().transform(fail) })],
  ["normaliser", object({ a: string(p.normalizeWith(fail)) })],
  ["default", object({ b: string().defaultWith(fail) })],
  ["condition", object({ a: string() }, p.when(fail, { a: [p.notBlank()] }))],
])("what a %s throws reaches no client", async (_, schema) => {
  const { client } = await serve({
    checked: mutation(schema),
    direct: t.procedure.input(schema).mutation(echo),
    output: t.procedure.concat(validateOutput(schema)).mutation(() => ({ a: "x" })),
  });
  for (const name of ["checked", "direct", "output"]) {
    const { message, shape } = await failure(client[name].mutate({ a: "x" }));
    expect([message, JSON.stringify(shape).includes("secret")]).toEqual(["Internal server error", false]);
  }
});
