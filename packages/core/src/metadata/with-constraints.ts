import type { ConstraintUse, JsonSchema } from "../model/constraint.js";
import type { Plan } from "../model/node.js";
import { reachable } from "../model/plan.js";
import { toJson } from "../result/wire.js";
import type { Kind } from "../value/kind.js";
import { allows, isWarning, keywordsOf, merge, NOTHING } from "./keywords.js";

const JSON_KINDS: readonly Kind[] = ["string", "number", "boolean", "array", "object"];

/** A constraint as keywords about what is sent, or undefined if there are none for it. */
function translate({ node }: Plan, use: ConstraintUse): JsonSchema | undefined {
  const { valueKind } = node;
  // A wrapped schema may transform, so its constraints say nothing sure about what is sent.
  if (use.inPatch || isWarning(use) || node.type === "standard") return undefined;
  const each = (valueKind ? [valueKind] : JSON_KINDS).map((type) => ({ type, keywords: keywordsOf(use, type) }));
  if (each.some(({ type, keywords }) => keywords === undefined || !JSON_KINDS.includes(type))) return undefined;
  const anyOf = each.flatMap(({ type, keywords }) =>
    keywords ? [valueKind ? keywords : merge({ type }, keywords)] : [],
  );
  return anyOf.length > 1 ? { anyOf } : (anyOf[0] ?? NOTHING);
}

/** Whether the keywords say all that the constraint does. It counts and compares the output, not what was sent. */
function isExact(plan: Plan, use: ConstraintUse, keywords: JsonSchema): boolean {
  const isReshaped = ({ node }: Plan) => node.unknownKeys === "strip" || node.default || node.type === "date";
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
function withNullability(plan: Plan, schema: JsonSchema): JsonSchema {
  const { type } = plan.node;
  if (!allows(plan, "nullable")) {
    const isChoice = type === "union" || type === "variant";
    const takesNull = type === "unknown" || (isChoice && plan.children.some((member) => allows(member, "nullable")));
    return takesNull ? merge(schema, { not: { type: "null" } }) : schema;
  }
  if (type === "unknown" && Object.keys(schema).length === 0) return schema;
  const isPlain =
    typeof schema.type === "string" &&
    !["enum", "const", "not", "allOf", "anyOf", "oneOf"].some((key) => key in schema);
  return isPlain ? { ...schema, type: [schema.type, "null"] } : { anyOf: [schema, { type: "null" }] };
}

/** The JSON Schema of a plan's type, with its constraints and modifiers added. */
export function withConstraints(plan: Plan, type: JsonSchema): JsonSchema {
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
  const notes = { default: node.default?.value, "x-constraints": unsaid[0] && unsaid };
  return { ...withNullability(plan, schema), ...toJson(notes) };
}
