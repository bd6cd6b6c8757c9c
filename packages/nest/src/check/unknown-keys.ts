import { type AnySchema, DefinitionError, object, union, unknown } from "@proviso/core";
import { rejectingUnknownKeys } from "@proviso/core/adapter";
import type { Parameter } from "../handler/read-handler.js";
import { type Layer, layersOf } from "./layers.js";

// The option `unknownKeys: "reject"`. Where parameters share a body or a query, a key is known if any of them takes it.

const PARTS = ["query", "body"] as const;

type ObjectSchema = ReturnType<typeof object>;

/** Its object is there so that a form's `address.city` is read as a part of `address`. */
const anything = () => union([object({}).unknownKeys("keep"), unknown()]).nullish();

const sharersOf = (parameters: readonly Parameter[], part: Parameter["part"]) => {
  const takers = parameters.filter((one) => one.part === part);
  return takers.length > 1 || takers[0]?.field ? takers : [];
};

function asObject(schema: AnySchema): ObjectSchema {
  if ("shape" in schema) return schema as ObjectSchema;
  const mend = "Take it in one parameter, or give each a class or an object()";
  throw new DefinitionError(`unknownKeys cannot tell which keys these parameters share among them. ${mend}`);
}

const hasChosen = (schema: AnySchema) => schema["~def"].choseUnknownKeys;

/** The keys that a parameter takes. Undefined if it may take any. */
function keysOf({ field, schema }: Parameter): string[] | undefined {
  if (field) return [field];
  return schema && !hasChosen(schema) ? Object.keys(asObject(schema).shape) : undefined;
}

function rejectingIn(parameter: Parameter, all: readonly Parameter[]): Parameter {
  const { schema, part, field } = parameter;
  if (!schema || (part !== "body" && part !== "query")) return parameter;
  const leavesKeysToOthers = !field && sharersOf(all, part).length > 0 && !hasChosen(schema);
  return {
    ...parameter,
    schema: rejectingUnknownKeys(leavesKeysToOthers ? asObject(schema).unknownKeys("strip") : schema),
  };
}

/** A layer that gives no parameter a value, and refuses the keys that none of them takes. */
function layerForShared(parameters: readonly Parameter[], part: (typeof PARTS)[number]): Layer[] {
  const sharers = sharersOf(parameters, part);
  const keys = sharers.map(keysOf);
  if (!sharers.some(({ schema }) => schema) || keys.includes(undefined)) return [];
  const shape = Object.fromEntries(keys.flat().map((key) => [key, anything()]));
  return [{ schemas: { [part]: object(shape).unknownKeys("reject").nullish() }, parameters: [] }];
}

export const layersRejectingUnknownKeys = (parameters: readonly Parameter[]): Layer[] => [
  ...layersOf(parameters.map((parameter) => rejectingIn(parameter, parameters))),
  ...PARTS.flatMap((part) => layerForShared(parameters, part)),
];
