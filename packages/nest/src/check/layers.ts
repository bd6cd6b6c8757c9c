import { type AnySchema, object, type Shape } from "@proviso/core";
import type { RequestPart, RequestSchemas } from "@proviso/core/adapter";
import type { Parameter } from "../handler/read-handler.js";

/**
 * Parameters that one schema for each part can check together. Most handlers have one layer. A second is needed where
 * two parameters read the same data, as two `@Query()` classes do.
 */
export interface Layer {
  readonly schemas: RequestSchemas;
  readonly parameters: readonly PartParameter[];
}

type PartParameter = Parameter & { readonly part: RequestPart; readonly schema: AnySchema };

const overlap = (one: PartParameter, other: PartParameter) =>
  one.part === other.part && (!one.field || !other.field || one.field === other.field);

function schemasOf(parameters: readonly PartParameter[]): RequestSchemas {
  const entries = parameters.map(({ part, field, schema }) => {
    if (!field) return [part, schema];
    const fields = parameters.filter((other) => other.part === part).map((other) => [other.field, other.schema]);
    const shape: Shape = Object.fromEntries(fields);
    // A body that was not sent lacks each field, and only some of them may be required.
    return [part, part === "body" ? object(shape).default({}) : object(shape)];
  });
  return Object.fromEntries(entries);
}

export function layersOf(parameters: readonly Parameter[]): Layer[] {
  const layers: PartParameter[][] = [];
  const place = (parameter: PartParameter, first: number) => {
    const layer = layers.slice(first).find((others) => !others.some((other) => overlap(parameter, other)));
    if (layer) layer.push(parameter);
    else layers.push([parameter]);
  };
  const checked = parameters.filter((one): one is PartParameter => Boolean(one.part && one.schema));
  for (const parameter of checked) if (parameter.part === "params") place(parameter, 0);
  // The other parts' look-ups wait for all of the path's parameters.
  const lastOfParams = Math.max(layers.length - 1, 0);
  for (const parameter of checked) if (parameter.part !== "params") place(parameter, lastOfParams);
  return layers.map((layer) => ({ schemas: schemasOf(layer), parameters: layer }));
}
