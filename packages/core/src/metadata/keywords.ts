import { absenceOf } from "../model/absence.js";
import type { ConstraintUse, JsonSchema } from "../model/constraint.js";
import type { Missing, Plan, Side } from "../model/node.js";
import { canCheck } from "../model/validator-choice.js";
import type { Kind } from "../value/kind.js";

export const NOTHING: JsonSchema = { not: {} };

/** Both schemas as one. */
export function merge(schema: JsonSchema, more: JsonSchema): JsonSchema {
  const { allOf = [], ...added } = more as { allOf?: JsonSchema[] };
  // These keywords change each other's meaning, so they cannot move in beside another schema's.
  const isBound = (key: string) =>
    key in schema || /^(?:properties|additionalProperties|items|if|then|else)$/.test(key);
  const apart = Object.keys(added).some(isBound);
  const all = [...((schema.allOf ?? []) as JsonSchema[]), ...allOf, ...(apart ? [added] : [])];
  return { ...schema, ...(apart ? {} : added), ...(all.length > 0 && { allOf: all }) };
}

/** What a constraint means for a kind of value: false if none passes, undefined if JSON Schema cannot say it. */
export function keywordsOf(use: ConstraintUse, kind: Kind | "null"): JsonSchema | false | undefined {
  const { jsonSchema, validatedBy, checksNull, composition } = use.definition;
  const ownApplies = kind === "null" ? checksNull : validatedBy || jsonSchema;
  if (!canCheck(use, kind)) return false;
  if (use.condition) return kind === "null" ? {} : undefined;
  const own = ownApplies ? jsonSchema?.(use.attributes, kind) : {};
  if (kind === "null" && composition !== "all") return own;
  const parts = use.parts.map((part) => keywordsOf(part, kind));
  if (own === undefined || parts.includes(undefined)) return undefined;
  const possible = parts.filter((part) => !!part);
  if (own === false || parts.length === 0) return own;
  if (composition === "all") return possible.length === parts.length && [...possible, own].reduce(merge, {});
  const anyOf = possible.length > 0 ? { anyOf: possible } : NOTHING;
  return merge(own, composition === "any" ? anyOf : { not: anyOf });
}

export const isWarning = ({ payload }: ConstraintUse): boolean => payload.severity === "warning";

/** Whether the constraints on a value may be shown something else than was sent, even of another type. */
export const showsOutput = ({ node, children }: Plan): boolean =>
  !!node.transforms || ((node.type === "union" || node.type === "variant") && children.some(showsOutput));

/** Whether null, or absence, passes. */
export function allows(plan: Plan, missing: Missing, side: Side = "input"): boolean {
  const { node } = plan;
  const isAbsence = missing === "optional";
  if (isAbsence && (node.beforePartial || (side === "input" && node.default))) return true;
  if (!node[missing] && ((isAbsence && node.required) || !node.allows?.(plan, missing, side))) return false;
  const isReplaced =
    !node[missing] && side === "input" && (showsOutput(plan) || (isAbsence && absenceOf(node) !== "passed"));
  return isReplaced || plan.uses.every((use) => isWarning(use) || keywordsOf(use, "null") !== false);
}
