import type { JsonSchema } from "../model/constraint.js";

const mapValues = (object: unknown, change: (schema: JsonSchema) => JsonSchema) =>
  Object.fromEntries(Object.entries(object as Record<string, JsonSchema>).map(([key, value]) => [key, change(value)]));

function toOpenApi(schema: JsonSchema): JsonSchema {
  const {
    const: only,
    propertyNames,
    contentEncoding,
    contentMediaType,
    prefixItems,
    examples,
    if: condition,
    then,
    ...result
  } = schema;
  if (Array.isArray(examples) && examples.length > 0) result.example = examples[0];
  if (condition)
    result.allOf = [...((result.allOf ?? []) as JsonSchema[]), { anyOf: [{ not: condition }, then ?? {}] }];
  if ("const" in schema) result.enum = [only];
  if (propertyNames) result["x-propertyNames"] = propertyNames;
  if (prefixItems) result.items = { anyOf: prefixItems };
  for (const [exclusive, inclusive, sign] of [
    ["exclusiveMinimum", "minimum", 1],
    ["exclusiveMaximum", "maximum", -1],
  ] as const) {
    const bound = result[exclusive];
    if (typeof bound !== "number") continue;
    if (sign * (result[inclusive] as number) > sign * bound) delete result[exclusive];
    else Object.assign(result, { [inclusive]: bound, [exclusive]: true });
  }
  if (result.type === "array") result.items ??= {};
  if (result.type === "null") return { ...result, type: "string", nullable: true, enum: [null] };
  return Array.isArray(result.type) ? { ...result, type: result.type[0], nullable: true } : result;
}

/** A copy of a schema with each schema directly inside it changed. */
function mapSubschemas(schema: JsonSchema, change: (schema: JsonSchema) => JsonSchema): JsonSchema {
  const changeAny = (inner: unknown) => (typeof inner === "object" ? change(inner as JsonSchema) : inner) as JsonSchema;
  const entries = Object.entries(schema).map(([key, value]) => {
    if (/^(?:properties|\$defs|definitions)$/.test(key)) return [key, mapValues(value, changeAny)];
    if (
      !/^(?:allOf|anyOf|oneOf|prefixItems|items|not|if|then|else|additionalProperties|propertyNames|contentSchema)$/.test(
        key,
      )
    )
      return [key, value];
    return [key, Array.isArray(value) ? value.map(changeAny) : changeAny(value)];
  });
  return Object.fromEntries(entries);
}

export const withoutExtensions = (schema: JsonSchema): JsonSchema =>
  mapSubschemas(Object.fromEntries(Object.entries(schema).filter(([key]) => !key.startsWith("x-"))), withoutExtensions);

/** Rewrites a 2020-12 schema for draft-07 or OpenAPI 3.0. */
export function downgrade(given: JsonSchema, openApi: boolean): JsonSchema {
  const { $ref, $defs, contentSchema, ...schema } = mapSubschemas(given, (inner) => downgrade(inner, openApi));
  if ($defs) schema.definitions = $defs;
  if ($ref) {
    // These drafts ignore whatever stands beside a reference.
    const reference = { $ref: ($ref as string).replace("$defs", "definitions") };
    if (Object.keys(schema).length === 0) return reference;
    schema.allOf = [reference, ...((schema.allOf ?? []) as JsonSchema[])];
  }
  if (openApi) return toOpenApi(schema);
  const { prefixItems, ...rest } = schema;
  return prefixItems ? { ...rest, items: prefixItems } : rest;
}
