import { type AnySchema, type Description, describe } from "@proviso/core";
import type { Request } from "express";

interface Declared {
  readonly name: string;
  /** The name as Node.js keeps it. */
  readonly lower: string;
  readonly list: boolean;
}

/** An element of a comma-separated header. A comma between quotes belongs to it. */
const ELEMENT = /(?:"(?:\\.|[^"\\])*"?|[^,])+/g;

const fieldsIn = ({ fields = {}, members = [] }: Description): [string, Description][] => [
  ...Object.entries(fields),
  ...members.flatMap(fieldsIn),
];

const known = new WeakMap<AnySchema, readonly Declared[]>();

function declaredBy(schema: AnySchema): readonly Declared[] {
  let declared = known.get(schema);
  if (!declared) {
    declared = fieldsIn(describe(schema)).map(([name, { type }]) => ({
      name,
      lower: name.toLowerCase(),
      list: type === "array" || type === "set" || type === "tuple",
    }));
    known.set(schema, declared);
  }
  return declared;
}

/** The headers, under the names that the schema spells them with. */
export function readHeaders({ headers }: Request, schema: AnySchema): unknown {
  let view: Record<string, unknown> = headers;
  for (const { name, lower, list } of declaredBy(schema)) {
    if ((name === lower && !list) || !Object.hasOwn(headers, lower)) continue;
    const value = headers[lower];
    const { [lower]: _, ...others } = view;
    // Node.js joins repeated headers with commas.
    const elements = list && typeof value === "string" && value.match(ELEMENT)?.map((element) => element.trim());
    view = { ...others, [name]: elements ? elements.filter(Boolean) : value };
  }
  return view;
}

/** Puts converted values in place of the text, and leaves the other headers alone. */
export function writeHeaders(req: Request, schema: AnySchema, output: object): void {
  const headers: Record<string, unknown> = req.headers;
  // One that was sent empty is absent from the output, and its type says so.
  for (const { lower } of declaredBy(schema)) if (headers[lower] === "") delete headers[lower];
  for (const [name, value] of Object.entries(output)) {
    const lower = name.toLowerCase();
    headers[lower] = value;
    // Hidden, so that a proxy that forwards `req.headers` does not send the header twice.
    if (name !== lower) Object.defineProperty(headers, name, { value, writable: true, configurable: true });
  }
}
