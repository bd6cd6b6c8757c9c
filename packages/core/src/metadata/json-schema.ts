import type { JsonSchema } from "../constraint/constraint.js";
import { invalidDefinition } from "../errors.js";
import { type Plan, reachable } from "../plan/plan.js";
import { toJson } from "../result/wire.js";
import { programFor } from "../run/program.js";
import type { ValidateOptions } from "../run/settings.js";
import type { AnySchema } from "../schema/types.js";
import type { Kind } from "../value/kind.js";
import { downgrade } from "./dialects.js";
import { keywordsOf, merge, NOTHING } from "./keywords.js";

export interface JsonSchemaOptions extends Pick<ValidateOptions, "groups"> {
  readonly target?: "draft-2020-12" | "draft-07" | "openapi-3.0" | undefined;
}

export type Side = "input" | "output";
export type Missing = "nullable" | "optional";

const JSON_KINDS: readonly Kind[] = ["string", "number", "boolean", "array", "object"];

const errorsOf = (plan: Plan) => plan.uses.filter(({ payload }) => payload.severity !== "warning");

/** Whether null, or absence, passes. */
export function allows(plan: Plan, missing: Missing): boolean {
  const { node } = plan;
  if (missing === "optional" && node.whole) return true;
  const admitted = node[missing] || node.allows?.(plan, missing);
  return !!admitted && errorsOf(plan).every((use) => keywordsOf(use, "null") !== false);
}

function constrain(plan: Plan, base: JsonSchema): JsonSchema {
  const { node } = plan;
  const { kind } = node;
  // Counting and comparing happen on the output, which need not equal what was sent.
  const isReshaped = () =>
    reachable(plan).some(({ node }) => node.unknownKeys === "strip" || node.fallback || node.type === "date");
  let schema = base;
  const unsaid = plan.uses.filter((use) => {
    const each = (kind ? [kind] : JSON_KINDS).map((type) => ({ type, keywords: keywordsOf(use, type) }));
    const isSaid = each.every(({ type, keywords }) => keywords !== undefined && JSON_KINDS.includes(type));
    // A wrapped schema may transform, so its constraints say nothing sure about what is sent.
    if (!isSaid || use.patch || node.standard || !errorsOf(plan).includes(use)) return true;
    const anyOf = each.flatMap(({ type, keywords }) => (keywords ? [kind ? keywords : merge({ type }, keywords)] : []));
    schema = merge(schema, anyOf.length > 1 ? { anyOf } : (anyOf[0] ?? NOTHING));
    return (
      keywordsOf(use, "null") === undefined ||
      (/"(?:uniqueItems|m..Properties)"/.test(JSON.stringify(anyOf)) && node.type !== "record" && isReshaped())
    );
  });
  if (node.type === "integer") {
    const { minimum = -Infinity, maximum = Infinity } = schema as Record<string, number>;
    schema = {
      ...schema,
      minimum: Math.max(minimum, Number.MIN_SAFE_INTEGER),
      maximum: Math.min(maximum, Number.MAX_SAFE_INTEGER),
    };
  }
  if (!allows(plan, "nullable")) {
    const takesNull =
      node.type === "unknown" || plan.children.some((member) => "anyOf" in base && allows(member, "nullable"));
    if (takesNull) schema = merge(schema, { not: { type: "null" } });
  } else if (node.type !== "unknown" || Object.keys(schema).length > 0) {
    const isPlain =
      typeof schema.type === "string" &&
      !["enum", "const", "not", "allOf", "anyOf", "oneOf"].some((key) => key in schema);
    schema = isPlain ? { ...schema, type: [schema.type, "null"] } : { anyOf: [schema, { type: "null" }] };
  }
  const listed = unsaid.map(({ definition, attributes, payload: { severity } }) => ({
    code: definition.name,
    attributes,
    severity,
  }));
  return { ...schema, ...toJson({ default: node.fallback?.value, "x-constraints": listed[0] && listed }) };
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
      const converted = constrain(plan, plan.node.jsonSchema(plan.children.map(convert), plan, side));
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
