import type { AnySchema } from "../../model/schema.js";
import { expectedBy, expectedOf, fieldNames, fieldOf, isList, isOpaque } from "../expected.js";

type Headers = Record<string, unknown>;

interface Header {
  readonly name: string;
  /** The name as Node.js keeps it. */
  readonly lower: string;
  /** From how many elements on it is read as a list. */
  readonly listFrom: number;
}

interface Declared {
  readonly headers: readonly Header[];
  /** The schema is another library's, whose names cannot be seen. */
  readonly opaque: boolean;
}

/** An element of a comma-separated header. A comma between quotes belongs to it. */
const ELEMENT = /(?:"(?:\\.|[^"\\])*"?|[^,])+/g;

const known = new WeakMap<AnySchema, Declared>();

function declaredBy(schema: AnySchema): Declared {
  let declared = known.get(schema);
  if (declared) return declared;
  const expected = expectedOf(schema);
  const headers = [...new Set(fieldNames(expected))].map((name) => {
    const readers = expectedBy(expected.map((node) => fieldOf(node, name)));
    // Beside a list, a member such as `literal("*")` gets a single element, and one for any text gets all of it.
    const splits = readers.some(isList) && !readers.some((node) => node.type === "string" || isOpaque(node));
    return { name, lower: name.toLowerCase(), listFrom: readers.every(isList) ? 0 : splits ? 2 : Infinity };
  });
  declared = { headers, opaque: expected.some(({ type }) => type === "standard") };
  known.set(schema, declared);
  return declared;
}

const lowered = (key: string | symbol, headers: Headers) =>
  typeof key === "string" && !(key in headers) ? key.toLowerCase() : key;

/** Finds a header under any spelling, so that one which was sent never counts as absent. */
const inAnyCase: ProxyHandler<Headers> = {
  get: (headers, key) => Reflect.get(headers, lowered(key, headers)),
  has: (headers, key) => Reflect.has(headers, lowered(key, headers)),
  getOwnPropertyDescriptor: (headers, key) => Reflect.getOwnPropertyDescriptor(headers, lowered(key, headers)),
};

function split(value: unknown, listFrom: number): unknown {
  if (typeof value !== "string" || value === "" || listFrom === Infinity) return value;
  // Node.js joins repeated headers with commas.
  const elements = (value.match(ELEMENT) ?? []).map((element) => element.trim()).filter(Boolean);
  return elements.length >= listFrom ? elements : value;
}

/** The headers, under the names that the schema spells them with. */
export function readHeaders(headers: Headers, schema: AnySchema): unknown {
  const declared = declaredBy(schema);
  let view = headers;
  for (const { name, lower, listFrom } of declared.headers) {
    if ((name === lower && listFrom === Infinity) || !Object.hasOwn(headers, lower)) continue;
    const { [lower]: _, ...others } = view;
    view = { ...others, [name]: split(headers[lower], listFrom) };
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
