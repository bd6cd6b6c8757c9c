import { array, enumOf, type Output, object, record, size, string } from "@proviso/core";

/** The most characters that an editor, a link or an answer may hold. */
export const MAX_TEXT = 200_000;

const text = string(size({ max: MAX_TEXT }));

/** All that a visitor has chosen. It comes from a link too, so it is checked. */
export const State = object({
  syntax: enumOf(["typescript", "sdl"]),
  rules: text,
  input: text,
  locale: string(size({ max: 35 })),
});
export type State = Output<typeof State>;

/** With the rules as a CommonJS module. For SDL, it has the schema that the codegen plugin writes. */
export type CompiledState = State & { readonly compiled: string };

export const VIEWS = {
  result: "Result",
  trpc: "tRPC",
  graphql: "GraphQL",
  http: "HTTP",
  jsonSchema: "JSON Schema",
  sdl: "SDL",
} as const;

const View = object({
  tone: enumOf(["good", "bad", "plain"]),
  headline: text,
  violations: array(object({ path: text, message: text, code: text, severity: text }), size({ max: 1000 })).optional(),
  body: text.optional(),
});
export type View = Output<typeof View>;

/** What a worker answers. The visitor's code could have sent it, so it is checked, and shown only as text. */
export const Reply = object({
  problem: text.optional(),
  compiled: string().optional(),
  views: record(string(), View, size({ max: Object.keys(VIEWS).length })).optional(),
});
export type Reply = Output<typeof Reply>;
