import type { AnySchema } from "../../model/schema.js";
import { remembered } from "../../value/remembered.js";
import { expectedOf } from "../expected.js";
import { type TextField, textFieldsOf } from "./text-fields.js";

type Headers = Record<string, unknown>;

interface Declared {
  /** `lower` is the name as Node.js keeps it. */
  readonly headers: readonly (TextField & { readonly lower: string })[];
  /** The schema is another library's, whose names cannot be seen. */
  readonly opaque: boolean;
}

/** An element of a comma-separated header. A comma between quotes belongs to it. */
const ELEMENT = /(?:"(?:\\.|[^"\\])*"?|[^,])+/g;

// Node.js joins repeated headers with commas.
const elementsOf = (text: string) => (text.match(ELEMENT) ?? []).map((element) => element.trim()).filter(Boolean);

const declaredBy = /* @__PURE__ */ remembered(
  (schema: AnySchema): Declared => ({
    headers: textFieldsOf(schema, elementsOf).map((field) => ({ ...field, lower: field.name.toLowerCase() })),
    opaque: expectedOf(schema).some(({ type }) => type === "standard"),
  }),
);

const lowered = (key: string | symbol, headers: Headers) =>
  typeof key === "string" && !(key in headers) ? key.toLowerCase() : key;

/** Finds a header under any spelling, so that one which was sent never counts as absent. */
const inAnyCase: ProxyHandler<Headers> = {
  get: (headers, key) => Reflect.get(headers, lowered(key, headers)),
  has: (headers, key) => Reflect.has(headers, lowered(key, headers)),
  getOwnPropertyDescriptor: (headers, key) => Reflect.getOwnPropertyDescriptor(headers, lowered(key, headers)),
};

/** The headers, under the names that the schema spells them with. */
export function readHeaders(headers: Headers, schema: AnySchema): unknown {
  const declared = declaredBy(schema);
  let view = headers;
  for (const { name, lower, read } of declared.headers) {
    if ((name === lower && !read) || !Object.hasOwn(headers, lower)) continue;
    const { [lower]: _, ...others } = view;
    view = { ...others, [name]: read ? read(headers[lower]) : headers[lower] };
  }
  return declared.opaque ? new Proxy({ ...view }, inAnyCase) : view;
}

/** Puts converted values in place of the text, and leaves the other headers alone. */
export function writeHeaders(headers: Headers, schema: AnySchema, output: object): void {
  // One that was sent empty is absent from the output, and its type says so.
  for (const { lower } of declaredBy(schema).headers) if (headers[lower] === "") delete headers[lower];
  // A wrapped schema that keeps unknown keys gives the text too, under the name in lower case. The spelt name wins.
  const entries = Object.entries(output);
  for (const [name, value] of entries) if (name === name.toLowerCase()) headers[name] = value;
  for (const [name, value] of entries) {
    if (name === name.toLowerCase()) continue;
    headers[name.toLowerCase()] = value;
    // Hidden, so that a proxy that forwards `req.headers` does not send the header twice.
    Object.defineProperty(headers, name, { value, writable: true, configurable: true });
  }
}
