import { programFor } from "../engine/program.js";
import { invalidDefinition } from "../errors.js";
import type { JsonSchema } from "../model/constraint.js";
import type { Plan, Side } from "../model/node.js";
import type { ValidateOptions } from "../model/options.js";
import type { AnySchema } from "../model/schema.js";
import { downgrade } from "./dialects.js";
import { withConstraints } from "./with-constraints.js";

export interface JsonSchemaOptions extends Pick<ValidateOptions, "groups"> {
  readonly target?: "draft-2020-12" | "draft-07" | "openapi-3.0" | undefined;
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
  const { root } = programFor(schema, groups, false, false);
  const open = new Set<Plan>();
  const names = new Map<Plan, string>();
  const $defs: JsonSchema = {};

  const convert = (plan: Plan): JsonSchema => {
    if (plan === root && open.has(plan)) return { $ref: "#" };
    if (open.has(plan) && !names.has(plan)) names.set(plan, `schema${names.size + 1}`);
    if (!names.has(plan)) {
      open.add(plan);
      const converted = withConstraints(plan, plan.node.jsonSchema(plan.children.map(convert), plan, side));
      open.delete(plan);
      if (!names.has(plan)) return converted;
      $defs[names.get(plan) as string] = converted;
    }
    return { $ref: `#/$defs/${names.get(plan)}` };
  };

  const result = { ...convert(root), ...(names.size > 0 && { $defs }) };
  return { ...head, ...(target === "draft-2020-12" ? result : downgrade(result, target === "openapi-3.0")) };
}

/** The JSON that a schema accepts under the given groups. What JSON Schema cannot say goes under `x-constraints`. */
export function toJsonSchema(
  schema: AnySchema,
  { groups, target = "draft-2020-12" }: JsonSchemaOptions = {},
): JsonSchema {
  return jsonSchemaOf(schema, groups, target, "input");
}
