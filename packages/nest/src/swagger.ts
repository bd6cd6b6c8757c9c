import { type AnySchema, type JsonSchema, object, toJsonSchema } from "@proviso/core";
import { layersOf } from "./check/layers.js";
import { functionOf } from "./handler/nest-metadata.js";
import type { Handler } from "./handler/read-handler.js";
import type { RequestedGroups } from "./options.js";

// Leaves on a route what `@ApiBody`, `@ApiQuery`, `@ApiParam` and `@ApiHeader` would, for @nestjs/swagger to read.

const PARAMETERS = "swagger/apiParameters";
const CONSUMES = "swagger/apiConsumes";

const PLACES = { params: "path", query: "query", headers: "header" } as const;

interface ApiParameter {
  readonly in: string;
  readonly name?: string;
  readonly [option: string]: unknown;
}

/** Written out in full, a dozen types that refer to each other would take hours. */
const MOST_INLINED = 500;

/**
 * A route has no way to add components, so references are written out, the shallowest first. Where a type recurs, it is
 * left open.
 */
function inlined(root: JsonSchema): JsonSchema {
  const { definitions, ...top } = root;
  const waiting: { place: object; target: JsonSchema; open: readonly string[] }[] = [];
  const copy = (value: unknown, open: readonly string[]): unknown => {
    if (Array.isArray(value)) return value.map((item) => copy(item, open));
    if (typeof value !== "object" || value === null) return value;
    const { $ref }: JsonSchema = Object(value);
    if (typeof $ref !== "string") {
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item, open)]));
    }
    const target = $ref === "#" ? top : Object(definitions)[$ref.replace("#/definitions/", "")];
    if (!target) return value;
    const place = { ...(target.type === "object" && { type: "object" }) };
    if (!open.includes($ref) && waiting.length < MOST_INLINED) waiting.push({ place, target, open: [...open, $ref] });
    return place;
  };
  const whole = copy(top, ["#"]) as JsonSchema;
  for (const { place, target, open } of waiting) Object.assign(place, copy(target, open));
  return whole;
}

const documentOf = (schema: AnySchema, groups: RequestedGroups) =>
  inlined(toJsonSchema(schema, { groups, target: "openapi-3.0", extensions: false }));

function fieldsOf(place: string, document: JsonSchema): ApiParameter[] {
  const { properties, required = [] }: { properties?: Record<string, JsonSchema>; required?: string[] } =
    Object(document);
  // Without fixed fields, as for a union, the query is one object that is spread over its keys.
  if (!properties) return place === "query" ? [{ in: place, name: "query", required: false, schema: document }] : [];
  return Object.entries(properties).map(([name, schema]) => ({
    in: place,
    name,
    required: place === "path" || required.includes(name),
    ...(schema.description !== undefined && { description: schema.description }),
    ...(place === "query" && schema.type === "object" && { style: "deepObject", explode: true }),
    schema,
  }));
}

function bodyOf(schemas: readonly AnySchema[], groups: RequestedGroups): ApiParameter[] {
  const documents = schemas.map((schema) => documentOf(schema, groups));
  const required = schemas.some((schema, at) => {
    const { default: fallback, required: fields } = documents[at] ?? {};
    // Whether a schema may be left out shows only where it is a field.
    return (
      (fallback === undefined ? toJsonSchema(object({ body: schema }), { groups }).required : fields) !== undefined
    );
  });
  const [only, ...others] = documents;
  // `type` is what `@ApiBody({ schema })` leaves there too.
  return only ? [{ in: "body", type: String, required, schema: others.length > 0 ? { allOf: documents } : only }] : [];
}

/** What the application wrote itself wins. If it gave only a description or examples, the schema joins them. */
function merged(own: readonly ApiParameter[], derived: readonly ApiParameter[]): ApiParameter[] {
  const isSame = (one: ApiParameter, other: ApiParameter) => one.in === other.in && one.name === other.name;
  const completed = own.map((one) => {
    const match = derived.find((other) => isSame(one, other));
    const isBare = (one.type ?? String) === String && !one.enum && !one.content && !Object(one.schema).properties;
    return match && isBare && (!one.schema || one.in === "header")
      ? { ...match, ...one, ...match, description: one.description ?? match.description }
      : one;
  });
  const added = derived.filter((one, at) => ![...own, ...derived.slice(0, at)].some((other) => isSame(one, other)));
  return [...completed, ...added];
}

/** What the application itself wrote, behind each list that has been added to. */
const written = new WeakMap<object, readonly ApiParameter[]>();

export function documentRoute(handler: Handler, groups: RequestedGroups): void {
  const layers = layersOf(handler.parameters).map(({ schemas }) => schemas);
  if (layers.length === 0) return;
  const fields = (["params", "query", "headers"] as const).flatMap((part) =>
    layers.flatMap(({ [part]: schema }) => (schema ? fieldsOf(PLACES[part], documentOf(schema, groups)) : [])),
  );
  const body = bodyOf(
    layers.flatMap((schemas) => schemas.body ?? []),
    groups,
  );

  const target = functionOf(handler);
  const current = Reflect.getMetadata(PARAMETERS, target);
  const own: readonly ApiParameter[] = written.get(current) ?? current ?? [];
  const parameters = merged(own, [...fields, ...body]);
  written.set(parameters, own);
  Reflect.defineMetadata(PARAMETERS, parameters, target);
  if (JSON.stringify(body).includes('"format":"binary"') && !Reflect.hasMetadata(CONSUMES, target)) {
    Reflect.defineMetadata(CONSUMES, ["multipart/form-data"], target);
  }
}
