// Prints the milliseconds that one hostile input takes to be refused through one door: hostile <door> <input>
// Or that a schema takes over an input that was made to be costly: hostile builtin <input> <times the size>
import assert from "node:assert";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { makeExecutableSchema } from "@graphql-tools/schema";
import {
  array,
  createValidator,
  integer,
  lazy,
  literal,
  min,
  nestFields,
  normalize,
  notBlank,
  object,
  type Schema,
  string,
  union,
  uniqueElements,
  unknown,
  variant,
} from "@proviso/core";
import { validateRequest, validationErrorHandler } from "@proviso/express";
import { constraintDirective } from "@proviso/graphql";
import { validateInput } from "@proviso/trpc";
import { initTRPC } from "@trpc/server";
import express from "express";
import { graphql } from "graphql";

const Tree: Schema = object({
  left: lazy(() => Tree).optional(),
  right: lazy(() => Tree).optional(),
  items: array(integer(min(1))).optional(),
});

function grow(levels: number, wrap: (inner: object) => object): object {
  let value = {};
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

const wrongItems = () => ({ items: Array(999_000).fill(0) });

const values: Record<string, () => object> = {
  deep: () => grow(100_000, (left) => ({ left })),
  cyclic: () => {
    const cycle = {};
    return Object.assign(cycle, { left: cycle });
  },
  doubling: () => grow(60, (inner) => ({ left: inner, right: inner })),
  wrong: wrongItems,
};

// JSON.stringify cannot write the deep one.
const texts: Record<string, () => string> = {
  deep: () => `${'{"left":'.repeat(100_000)}{}${"}".repeat(100_000)}`,
  wrong: () => JSON.stringify(wrongItems()),
};

type Door = (input: string) => Promise<() => unknown>;

const core =
  (codegen: boolean): Door =>
  async (input) => {
    const value = values[input]?.();
    return () => createValidator({ codegen }).validate(Tree, value).violations.at(-1)?.code;
  };

/** Each prepares its input, and gives a function that sends it and returns the code of the last violation. */
const doors: Record<string, Door> = {
  core: core(true),
  closures: core(false),
  async trpc(input) {
    const t = initTRPC.create();
    const caller = t.router({ put: t.procedure.concat(validateInput(Tree)).mutation(() => {}) }).createCaller({});
    const value = values[input]?.();
    return () => caller.put(value).catch(({ cause }) => cause.violations.at(-1).code);
  },
  async express(input) {
    const app = express().post("/", express.json({ limit: "10mb" }), validateRequest({ body: Tree }));
    const server = app.use(validationErrorHandler()).listen(0, "127.0.0.1").unref();
    await once(server, "listening");
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const options = { method: "POST", headers: { "content-type": "application/json" }, body: texts[input]?.() ?? null };
    return async () => JSON.parse(await (await fetch(url, options)).text()).violations.at(-1).code;
  },
  async graphql(input) {
    const { typeDefs, transform } = constraintDirective();
    const sdl =
      "input Tree { left: Tree, right: Tree, items: [Int!] @constraint(min: 1) } type Query { put(tree: Tree): Int }";
    const schema = transform(makeExecutableSchema({ typeDefs: [typeDefs, sdl] }));
    const variableValues = { tree: values[input]?.() };
    const source = "query ($tree: Tree) { put(tree: $tree) }";
    return async () =>
      JSON.parse(JSON.stringify(await graphql({ schema, source, variableValues }))).errors[0].extensions.violations.at(
        -1,
      ).code;
  },
};

const Branch: Schema = object({
  data: unknown().optional(),
  children: array(
    lazy(() => Branch),
    uniqueElements(),
  ),
});
const reply = lazy(() => Post).optional();
const text = string(notBlank({ payload: { severity: "warning" } }));
const Post: Schema = union([
  object({ text, score: integer(min(1)), reply }),
  object({ text, score: integer(), reply }),
]);

const Expression: Schema = variant(
  "kind",
  Array.from({ length: 40 }, (_, at) => object({ kind: literal(`kind${at}`), of: lazy(() => Expression).optional() })),
);

const rows = (count: number) => Array.from({ length: count }, (_, id) => ({ id, name: `row ${id}` }));

function accepting(schema: Schema, value: unknown) {
  const { validate } = createValidator({ limits: { values: 10_000_000 } });
  return () => validate(schema, value).valid;
}

/** Each prepares its input, and gives a function that says whether it passed. */
const costly: Record<string, (times: number) => () => boolean> = {
  tree(times) {
    const bottom = { data: rows(4000 * times), children: [] };
    const wrap = (inner: object) => ({ children: ["children" in inner ? inner : bottom, { children: [] }] });
    return accepting(Branch, grow(120, wrap));
  },
  thread: (times) =>
    accepting(
      Post,
      grow(20 * times, (inner) => ("text" in inner ? { text: "x", score: 0, reply: inner } : { text: "", score: 0 })),
    ),
  rows: (times) => accepting(array(unknown(), uniqueElements()), rows(200_000 * times)),
  rowsAsJson(times) {
    const all = rows(200_000 * times);
    return () => new Set(all.map((row) => JSON.stringify(row))).size === all.length;
  },
  names(times) {
    const fields = Array.from({ length: 300 * times }, (_, at): [string, string] => [
      `rows.${at}${".of".repeat(100)}`,
      "",
    ]);
    return () => Array.isArray(nestFields(fields, object({ rows: array(Expression) })).rows);
  },
  marks: (times) => accepting(string(normalize()), `a${"\u0301\u0316".repeat(30_000 * times)}`),
  vowels: (times) => accepting(string(normalize()), "\u{16d67}".repeat(60_000 * times)),
};

const [door, input, times] = process.argv.slice(2) as [string, string, string?];
const send = door === "builtin" ? costly[input]?.(Number(times)) : await doors[door]?.(input);
const start = performance.now();
assert.strictEqual(await send?.(), door === "builtin" ? true : "limit");
console.log(performance.now() - start);
