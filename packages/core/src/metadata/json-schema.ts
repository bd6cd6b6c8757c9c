import { programFor } from "../engine/program.js";
import { invalidDefinition } from "../errors.js";
import type { JsonSchema } from "../model/constraint.js";
import type { Side } from "../model/node.js";
import type { ValidateOptions } from "../model/options.js";
import type { AnySchema } from "../model/schema.js";
import { downgrade, withoutExtensions } from "./dialects.js";
import { convertRoot } from "./references.js";

/** The options of `toJsonSchema`. */
export interface JsonSchemaOptions extends Pick<ValidateOptions, "groups"> {
  /** The dialect; `draft-2020-12` if left out. */
  readonly target?: "draft-2020-12" | "draft-07" | "openapi-3.0" | undefined;
  /** False leaves out the keywords that start with `x-`, which a strict validator refuses. */
  readonly extensions?: boolean | undefined;
}

const DIALECTS = new Map([
  ["draft-2020-12", { $schema: "https://json-schema.org/draft/2020-12/schema" }],
  ["draft-07", { $schema: "http://json-schema.org/draft-07/schema#" }],
  ["openapi-3.0", {}],
]);

export function jsonSchemaOf(
  schema: AnySchema,
  groups: ValidateOptions["groups"],
  target: string,
  side: Side,
): JsonSchema {
  const head = DIALECTS.get(target) ?? invalidDefinition(`Set target to one of ${[...DIALECTS.keys()].join(", ")}`);
  const result = convertRoot(programFor(schema, groups).root, side);
  return { ...head, ...(target === "draft-2020-12" ? result : downgrade(result, target === "openapi-3.0")) };
}

/**
 * The JSON that a schema accepts under the given groups. What JSON Schema cannot say goes under `x-constraints`.
 *
 * @throws DefinitionError if the schema is declared wrongly, or the target is unknown
 * @example toJsonSchema(number(min(1)), { target: "openapi-3.0" }); // => { type: "number", minimum: 1 }
 */
export function toJsonSchema(
  schema: AnySchema,
  { groups, target = "draft-2020-12", extensions = true }: JsonSchemaOptions = {},
): JsonSchema {
  const document = jsonSchemaOf(schema, groups, target, "input");
  return extensions ? document : withoutExtensions(document);
}
