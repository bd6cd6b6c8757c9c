import type { JsonSchema } from "../../model/constraint.js";

const ONE_OR_LIST =
  /^(?:allOf|anyOf|oneOf|not|if|then|else|prefixItems|items|contains|additionalProperties|propertyNames|contentSchema)$/;
const BY_NAME = /^(?:properties|patternProperties|dependentSchemas)$/;

/** A copy of a schema in which it, and each schema inside it, is changed. Defaults and examples are data, and stay. */
export function mapSchemas(schema: JsonSchema, change: (schema: JsonSchema) => JsonSchema): JsonSchema {
  // `true` and `false` are schemas too.
  const inner = (one: unknown) => (typeof one === "object" && one ? mapSchemas(one as JsonSchema, change) : one);
  const entries = Object.entries(schema).map(([key, value]) => {
    if (ONE_OR_LIST.test(key)) return [key, Array.isArray(value) ? value.map(inner) : inner(value)];
    if (!BY_NAME.test(key)) return [key, value];
    return [key, Object.fromEntries(Object.entries(value as object).map(([name, one]) => [name, inner(one)]))];
  });
  return change(Object.fromEntries(entries));
}

/** The schemas under a keyword that holds a list of them. */
export const listAt = (schema: JsonSchema, keyword: "allOf" | "anyOf" | "oneOf" | "prefixItems"): JsonSchema[] =>
  (schema[keyword] ?? []) as JsonSchema[];

export const propertiesOf = (schema: JsonSchema) => (schema.properties ?? {}) as Record<string, JsonSchema>;

export const requiredOf = (schema: JsonSchema) => (schema.required ?? []) as string[];

/** One schema that holds if all of these, or with `anyOf` one of them, does. */
export function combine(keyword: "allOf" | "anyOf", schemas: readonly JsonSchema[]): JsonSchema {
  return schemas.length > 1 ? { [keyword]: schemas } : (schemas[0] ?? {});
}

/** What reading a schema needs to know of the whole that it is a part of. */
export interface Definitions {
  /** The definition that a schema refers to. */
  targetOf(schema: JsonSchema): { readonly id: string; readonly schema: JsonSchema } | undefined;
  /** Whether a test holds for a schema, or for one that it leaves the same value to. */
  someForm(schema: JsonSchema, test: (schema: JsonSchema) => boolean): boolean;
  /** Whether there is a file anywhere in it. */
  hasFile(schema: JsonSchema): boolean;
}
