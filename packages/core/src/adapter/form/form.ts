import { asRootOfRules } from "../../engine/root.js";
import { type AnySchema, type Input, nodeOf, type Output, type ServicesOf } from "../../model/schema.js";
import { derive, type Schema } from "../../schema/schema.js";
import { fact } from "../../value/fact.js";
import { isPlainObject } from "../../value/property.js";
import { expectedBy } from "../expected.js";
import { nestFor } from "./nest-fields.js";

/** The fields are nested once, though both the run's root and the walk ask for them. */
const isNested = /* @__PURE__ */ fact<true>("nestedForm");

/** By name, since some servers bring their own classes. */
const isFieldList = (value: object): value is FormData | URLSearchParams =>
  ["FormData", "URLSearchParams"].includes(Reflect.get(value, Symbol.toStringTag));

/** Fastify's parsers give an object whose prototype is empty. */
const isFieldObject = (value: object) => isPlainObject(value) || !("constructor" in value);

/** React adds these to the form of a Server Action, to find the action by. */
const isReactField = (name: string) => name.startsWith("$ACTION_");

/**
 * Reads a `FormData`, a `URLSearchParams` or an object of fields: it nests names such as `items[0].sku`, and binds
 * their text.
 *
 * @example
 * const Search = form(object({ page: integer(), tags: array(string()) }));
 * validate(Search, new URLSearchParams("page=2&tags=new")).value; // => { page: 2, tags: ["new"] }
 */
export function form<S extends AnySchema>(
  schema: S,
): Schema<Output<S>, FormData | URLSearchParams | Readonly<Record<string, unknown>> | Input<S>, ServicesOf<S>> {
  const node = nodeOf(schema, "What form holds");
  const nest = (value: unknown) => {
    if (typeof value !== "object" || value === null || isNested.get(value)) return value;
    const fields = isFieldList(value) ? [...value] : isFieldObject(value) && Object.entries(value);
    if (!fields) return value;
    const nested = nestFor(
      fields.filter(([name]) => !isReactField(name)),
      () => expectedBy([node]),
    );
    isNested.set(nested, true);
    return nested;
  };
  return derive(schema, { nest, coerce: true, asRoot: asRootOfRules });
}
