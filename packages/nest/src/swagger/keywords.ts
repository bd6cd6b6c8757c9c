import type { JsonSchema } from "@proviso/core";
import type { Options } from "./metadata.js";

// How what a field's schema says is joined with what `@ApiProperty` and the plugin say.

const where = (options: Options, keys: RegExp, isKept: boolean): Options =>
  Object.fromEntries(
    Object.entries(options).filter(([key, value]) => value !== undefined && keys.test(key) === isKept),
  );

export const only = (options: Options, keys: RegExp): Options => where(options, keys, true);
export const without = (options: Options, keys: RegExp): Options => where(options, keys, false);

/** What says which type a value has, as opposed to bounds and words. */
const SHAPE = /^(?:\$ref|type|enum|items|properties|required|additionalProperties|allOf|anyOf|oneOf|not)$/;

/** Options that are no keywords of a schema, or that the schema knows better. */
const NO_KEYWORD = /^(?:type|isArray|required|selfRequired|name|link|enumName|enumSchema)$/;

/** Beside `isArray`, these are about the items. */
const FOR_ITEMS = /^(?:format|pattern|multipleOf|m(?:in|ax)(?:imum|Length)|exclusiveM(?:in|ax)imum)$/;

/** Whether the application has spelt out the field's type, or the schema has nothing to say about it. */
export function hasOwnShape(schema: JsonSchema, options: Options): boolean {
  const isSpeltOut = ["enumName", "items", "properties", "oneOf", "anyOf", "allOf", "$ref"].some((key) => options[key]);
  const speaksOfItems = schema.type === "array" && Object.keys(only(options, FOR_ITEMS)).length > 0;
  const isUntyped = Object.keys(only(schema, SHAPE)).every((key) => key === "not");
  return isSpeltOut || speaksOfItems || (isUntyped && options.type !== undefined);
}

const BOUND = /^m(?:in|ax)(?:imum|Length|Items|Properties)$/;

/** Of a bound that both give, the tighter one, so that the document offers nothing that is refused. */
function tighterBounds(schema: JsonSchema, options: Options): Options {
  const bounds = Object.entries(only(schema, BOUND)).flatMap(([key, ours]) => {
    const theirs = options[key];
    if (typeof ours !== "number" || typeof theirs !== "number") return [];
    return [[key, key.startsWith("min") ? Math.max(ours, theirs) : Math.min(ours, theirs)]];
  });
  return Object.fromEntries(bounds);
}

/** For Swagger to write the type from the options. The schema adds its bounds. */
export const withOwnShape = (schema: JsonSchema, options: Options): Options => ({
  ...without(schema, SHAPE),
  ...options,
  ...tighterBounds(schema, options),
});

export const keywordsIn = (options: Options): Options => without(options, NO_KEYWORD);

/** The options that only inform a reader. */
export const notesIn = (options: Options): Options =>
  only(options, /^(?:description|title|example|deprecated|readOnly|writeOnly|externalDocs|x-.*)$/);

/**
 * The keywords win, except over the values that the schema admits and over a tighter bound. OpenAPI 3.0 ignores what
 * stands beside a reference.
 */
export function withKeywords(schema: JsonSchema, keywords: Options): JsonSchema {
  if (!schema.$ref)
    return { ...schema, ...keywords, ...tighterBounds(schema, keywords), ...only(schema, /^(?:enum|not)$/) };
  return Object.keys(keywords).length > 0 ? { ...keywords, allOf: [schema] } : schema;
}
