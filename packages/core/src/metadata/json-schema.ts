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

type Side = "input" | "output";

const JSON_KINDS: readonly Kind[] = ["string", "number", "boolean", "array", "object"];

const errorsOf = (plan: Plan) => plan.uses.filter(({ payload }) => payload.severity !== "warning");

function takesUndefined({ node }: Plan): boolean {
  const result = node.async ? undefined : node.standard?.validate(undefined);
  // An undeclared promise is reported when the schema is run.
  if (result instanceof Promise) result.catch(() => {});
  return !!result && !(result instanceof Promise) && !result.issues;
}

/** Whether null, or absence, passes. */
function allows(plan: Plan, missing: "nullable" | "optional"): boolean {
  const { node, children } = plan;
  if (missing === "optional" && node.whole) return true;
  const admitted =
    node[missing] ||
    (node.type === "union" && children.some((member) => allows(member, missing))) ||
    (missing === "optional" && takesUndefined(plan));
  return !!admitted && errorsOf(plan).every((use) => keywordsOf(use, "null") !== false);
}

const hasDefault = ({ node, children }: Plan): boolean =>
  !!node.fallback || (node.type === "union" && !node.optional && children.some(hasDefault));

function wrappedSchemaOf({ node }: Plan, side: Side): JsonSchema | undefined {
  if (!node.standard?.jsonSchema) return undefined;
  try {
    const { $schema, ...schema } = node.standard.jsonSchema[side]({ target: "draft-2020-12" });
    // Its references would point into our document.
    return JSON.stringify(schema).includes('"$ref"') ? undefined : schema;
  } catch {
    return undefined;
  }
}

function typeOf(plan: Plan, side: Side, children: JsonSchema[]): JsonSchema {
  const { type, keys, values, unknownKeys } = plan.node;
  const [first, second] = children;
  if (values) {
    const present = values.filter((value) => value !== null && typeof value !== "bigint");
    return present.length > 0 ? { ...(plan.kind && { type: plan.kind }), enum: present } : NOTHING;
  }
  switch (type) {
    case "string":
    case "number":
    case "integer":
    case "boolean":
      return { type };
    case "date":
      return { type: "string", format: "date-time" };
    case "file":
      return { type: "string", format: "binary" };
    case "array":
      return { type, items: first };
    case "tuple":
      return {
        type: "array",
        ...(first && { prefixItems: children }),
        minItems: children.length,
        maxItems: children.length,
      };
    case "record":
      return { type: "object", propertyNames: first, additionalProperties: second };
    case "object": {
      const required = keys.filter((_, index) => {
        const field = plan.children[index] as Plan;
        return hasDefault(field) ? side === "output" : !allows(field, "optional");
      });
      return {
        type,
        properties: Object.fromEntries(keys.map((key, index) => [key, children[index]])),
        ...(required.length > 0 && { required }),
        ...((unknownKeys === "reject" || (unknownKeys === "strip" && side === "output")) && {
          additionalProperties: false,
        }),
      };
    }
    case "union":
    case "variant":
      return { anyOf: children };
    case "unknown":
      return {};
    default:
      return wrappedSchemaOf(plan, side) ?? { "x-type": type };
  }
}

function constrain(plan: Plan, base: JsonSchema): JsonSchema {
  const { node, kind } = plan;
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
      const converted = constrain(plan, typeOf(plan, side, plan.children.map(convert)));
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
