import type { JsonSchema } from "../model/constraint.js";

const mapValues = (object: unknown, change: (schema: JsonSchema) => JsonSchema) =>
  Object.fromEntries(Object.entries(object as Record<string, JsonSchema>).map(([key, value]) => [key, change(value)]));

function toOpenApi(schema: JsonSchema): JsonSchema {
  const { const: only, propertyNames, contentEncoding, prefixItems, ...result } = schema;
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

/** Rewrites a 2020-12 schema for draft-07 or OpenAPI 3.0. */
export function downgrade(given: JsonSchema, openApi: boolean): JsonSchema {
  if (typeof given !== "object") return given;
  const down = (schema: JsonSchema) => downgrade(schema, openApi);
  const { $ref, $defs, ...schema } = given;
  for (const [key, value] of Object.entries(schema)) {
    if (/^(?:allOf|anyOf|oneOf|prefixItems)$/.test(key)) schema[key] = (value as JsonSchema[]).map(down);
    if (/^(?:items|not|additionalProperties|propertyNames)$/.test(key)) schema[key] = down(value as JsonSchema);
    if (key === "properties") schema[key] = mapValues(value, down);
  }
  if ($defs) schema.definitions = mapValues($defs, down);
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
