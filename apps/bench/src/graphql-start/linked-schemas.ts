import * as p from "@proviso/core";
import type { Model } from "./models.js";

function columnSchema({ type, bounds }: Model["columns"][number]): p.AnySchema {
  if (type === "Boolean") return p.boolean().optional();
  if (type === "String") return (bounds ? p.string(p.size(bounds)) : p.string()).optional();
  const numeric = type === "Int" ? p.integer() : p.number();
  return (bounds ? numeric.with(p.min(bounds.min), p.max(bounds.max)) : numeric).optional();
}

/** What `linkedInputsSdl` declares, as schemas for the option `inputs`. */
export function linkedSchemas(models: readonly Model[]): Record<string, p.Schema<unknown>> {
  const inputs: Record<string, p.Schema<unknown>> = {};
  for (const { name, columns, relations } of models) {
    const links = relations.map(({ name, model, isMany }): [string, p.AnySchema] => {
      const link = p.lazy(() => inputs[`${model}Input`] as p.Schema<unknown>);
      return [name, (isMany ? p.array(link) : link).optional()];
    });
    const own = columns.map((column): [string, p.AnySchema] => [column.name, columnSchema(column)]);
    inputs[`${name}Input`] = p.object(Object.fromEntries([...own, ...links]));
  }
  return inputs;
}
