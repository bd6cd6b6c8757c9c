import type { JsonSchema } from "@proviso/core";
import type { OpenApiComponents } from "@proviso/core/adapter";
import { allOf } from "./all-of.js";
import { parametersOf } from "./path-templates.js";
import type { Route } from "./routes.js";

export interface Parameter {
  readonly name: string;
  readonly in: string;
  readonly required?: true;
  readonly schema: JsonSchema;
}

const PLACES = { params: "path", query: "query", headers: "header" } as const;

/** Not a parameter with `content`, whose value some generated clients refuse to send. */
const asJsonText = (contentSchema: JsonSchema): JsonSchema => ({
  type: "string",
  contentMediaType: "application/json",
  contentSchema,
});

function declaredIn(part: keyof typeof PLACES, { checks }: Route, components: OpenApiComponents): Parameter[] {
  const byName = new Map<string, Parameter>();
  for (const { schemas, groups } of checks) {
    if (!schemas[part]) continue;
    const conversion = components.input(schemas[part], groups);
    const { fields } = conversion;
    // An object whose keys are not known, such as a record, is the whole query.
    const isOpen = fields.length === 0 && !conversion.someForm(conversion.root, (one) => "properties" in one);
    if (part === "query" && isOpen) {
      const schema = components.publish({ ...conversion.root, type: "object" }, conversion);
      byName.set("", { name: "query", in: "query", schema });
    }
    for (const field of fields) {
      const key = part === "headers" ? field.name.toLowerCase() : field.name;
      const earlier = byName.get(key);
      const { description, deprecated, ...schema } = field.schema;
      const spelling = conversion.spellingOf(schema, part !== "query");
      const published = components.publish(schema, conversion);
      byName.set(key, {
        name: field.name,
        in: PLACES[part],
        ...earlier,
        ...(typeof description === "string" && { description }),
        ...(deprecated === true && { deprecated }),
        ...(field.isRequired && { required: true }),
        ...(spelling === "bracketed" && { style: "deepObject", explode: true }),
        schema: allOf([earlier?.schema ?? [], spelling === "json" ? asJsonText(published) : published].flat()),
      });
    }
  }
  return [...byName.values()];
}

/** An operation's parameters. Those in its path go by `names`, which another route with the same path may have chosen. */
export function parametersFor(route: Route, names: readonly string[], components: OpenApiComponents): Parameter[] {
  const declared = declaredIn("params", route, components);
  const inPath = parametersOf(route.template).map(({ name, isWildcard }, position, all): Parameter => {
    const isShadowed = all.slice(position + 1).some((later) => later.name === name);
    const parameter = isShadowed ? undefined : declared.find((one) => one.name === name);
    // Express 5 splits a wildcard at its slashes, where OpenAPI would join a list with commas.
    const schema = parameter && !isWildcard ? parameter.schema : { type: "string" };
    return { ...parameter, name: names[position] ?? name, in: "path", required: true, schema };
  });
  return [...inPath, ...declaredIn("query", route, components), ...declaredIn("headers", route, components)];
}
