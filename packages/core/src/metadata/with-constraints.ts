import type { ConstraintUse, JsonSchema } from "../model/constraint.js";
import type { Plan, Side } from "../model/node.js";
import { toJson } from "../result/wire.js";
import type { Kind } from "../value/kind.js";
import { allows, isWarning, keywordsOf, merge, NOTHING, showsOutput } from "./keywords.js";
import { fitOf } from "./reshaping.js";

export const JSON_KINDS: readonly Kind[] = ["string", "number", "boolean", "array", "object"];

/** A constraint as keywords about what is sent, or undefined if there are none for it. */
function translate(plan: Plan, use: ConstraintUse): JsonSchema | undefined {
  const { valueKind } = plan.node;
  // Constraints on a transformed value say nothing sure about what is sent.
  if (use.inPatch || isWarning(use) || showsOutput(plan)) return undefined;
  if (use.condition) return plan.conditions?.get(use)?.jsonSchema();
  const each = (valueKind ? [valueKind] : JSON_KINDS).map((type) => ({ type, keywords: keywordsOf(use, type) }));
  if (each.some(({ type, keywords }) => keywords === undefined || !JSON_KINDS.includes(type))) return undefined;
  const anyOf = each.flatMap(({ type, keywords }) =>
    keywords ? [valueKind ? keywords : merge({ type }, keywords)] : [],
  );
  return anyOf.length > 1 ? { anyOf } : (anyOf[0] ?? NOTHING);
}

function withinSafeIntegers(schema: JsonSchema): JsonSchema {
  const { minimum = -Infinity, maximum = Infinity } = schema as Record<string, number>;
  return {
    ...schema,
    minimum: Math.max(minimum, Number.MIN_SAFE_INTEGER),
    maximum: Math.min(maximum, Number.MAX_SAFE_INTEGER),
  };
}

/** Lets null in, or keeps it out. */
function withNullability(plan: Plan, schema: JsonSchema, side: Side): JsonSchema {
  const { type, nullable, transforms } = plan.node;
  if (transforms && !nullable) return schema;
  if (!allows(plan, "nullable", side)) {
    const isChoice = type === "union" || type === "variant";
    const takesNull =
      type === "unknown" || (isChoice && plan.children.some((member) => allows(member, "nullable", side)));
    return takesNull ? merge(schema, { not: { type: "null" } }) : schema;
  }
  if (type === "unknown" && Object.keys(schema).length === 0) return schema;
  const isPlain =
    typeof schema.type === "string" &&
    !["enum", "const", "not", "allOf", "anyOf", "oneOf"].some((key) => key in schema);
  return isPlain ? { ...schema, type: [schema.type, "null"] } : { anyOf: [schema, { type: "null" }] };
}

/** The JSON Schema of a plan's type, with its constraints and modifiers added. */
export function withConstraints(plan: Plan, type: JsonSchema, side: Side): JsonSchema {
  const { node } = plan;
  let schema = type;
  const unsaid = [];
  for (const use of plan.uses) {
    const keywords = translate(plan, use);
    // A condition has judged its own keywords.
    const fit = keywords && (use.condition || side === "output" ? "exact" : fitOf(plan, keywords));
    if (keywords && fit !== "unsafe") schema = merge(schema, keywords);
    if (fit === "exact" && keywordsOf(use, "null") !== undefined) continue;
    unsaid.push({ code: use.definition.name, attributes: use.attributes, severity: use.payload.severity });
  }
  if (node.type === "integer") schema = withinSafeIntegers(schema);
  if (node.hasSource && side === "input" && plan.children.length > 1) unsaid.push({ code: "pipe", attributes: {} });
  const { title, description, examples, deprecated } = node.meta ?? {};
  const isAsSent = side === "input" || !node.transforms;
  const notes = {
    title,
    description,
    deprecated: deprecated ? true : undefined,
    ...(isAsSent && { examples, default: node.default?.value }),
    "x-normalizers": node.normalizers[0] && node.normalizers.map(({ name }) => name),
    "x-constraints": unsaid[0] && [...((schema["x-constraints"] ?? []) as unknown[]), ...unsaid],
  };
  return { ...withNullability(plan, schema, side), ...toJson(notes) };
}
