import type { ConstraintUse, JsonSchema } from "../model/constraint.js";
import type { SchemaType } from "../model/description.js";
import type { Plan, Side } from "../model/node.js";
import { reachable } from "../model/plan.js";
import { toJson } from "../result/wire.js";
import type { Kind } from "../value/kind.js";
import { conditionKeywords } from "./condition.js";
import { allows, isWarning, keywordsOf, merge, NOTHING } from "./keywords.js";

const JSON_KINDS: readonly Kind[] = ["string", "number", "boolean", "array", "object"];

/** The constraints under a condition, with their field's type, which strict validators want beside the keywords. */
function demandsOf(constraints: Plan): JsonSchema {
  const { valueKind } = constraints.node;
  if (!valueKind || !JSON_KINDS.includes(valueKind)) return withConstraints(constraints, {}, "input");
  const node = { ...constraints.node, type: valueKind as SchemaType };
  return withConstraints({ ...constraints, node }, { type: valueKind }, "input");
}

/** A constraint as keywords about what is sent, or undefined if there are none for it. */
function translate(plan: Plan, use: ConstraintUse): JsonSchema | undefined {
  const { valueKind, transforms } = plan.node;
  // Constraints on a transformed value say nothing sure about what is sent.
  if (use.inPatch || isWarning(use) || transforms) return undefined;
  if (use.condition) {
    return conditionKeywords(plan, use.condition, plan.consequences.get(use) ?? [], demandsOf);
  }
  const each = (valueKind ? [valueKind] : JSON_KINDS).map((type) => ({ type, keywords: keywordsOf(use, type) }));
  if (each.some(({ type, keywords }) => keywords === undefined || !JSON_KINDS.includes(type))) return undefined;
  const anyOf = each.flatMap(({ type, keywords }) =>
    keywords ? [valueKind ? keywords : merge({ type }, keywords)] : [],
  );
  return anyOf.length > 1 ? { anyOf } : (anyOf[0] ?? NOTHING);
}

/** Whether the keywords say all that the constraint does. It counts and compares the output, not what was sent. */
function isExact(plan: Plan, use: ConstraintUse, keywords: JsonSchema): boolean {
  const isReshaped = ({ node }: Plan) =>
    node.unknownKeys === "strip" || node.default || node.convert || node.transforms || node.normalizers[0];
  const looksInside = /"(?:uniqueItems|m..Properties)"/.test(JSON.stringify(keywords)) && plan.node.type !== "record";
  return keywordsOf(use, "null") !== undefined && !(looksInside && reachable(plan).some(isReshaped));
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
    if (keywords) schema = merge(schema, keywords);
    if (keywords && isExact(plan, use, keywords)) continue;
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
