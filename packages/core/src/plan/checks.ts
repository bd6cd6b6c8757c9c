import { type Check, isAsyncCheck, type PatchField } from "../model/check.js";
import { type ConstraintUse, reportsAsOne } from "../model/constraint.js";
import { fillsInAbsence, titlesOf } from "../model/lookup.js";
import type { Node, Plan } from "../model/node.js";
import { constraintRule } from "../model/rule.js";
import { canCheck, validatorFor } from "../model/validator-choice.js";
import type { Kind } from "../value/kind.js";

/** The check of one use, with its parts inside it. Parts take the groups and payload of the use around them. */
function checkOf(use: ConstraintUse, kind: Kind | "null", node: Node): Check {
  const { groups, payload, reads, definition } = use;
  const { composition, checksNull } = definition;
  const isNull = kind === "null";
  const parts = (isNull && composition !== "all" ? [] : use.parts)
    .filter((part) => canCheck(part, kind))
    .map((part) => checkOf({ ...part, groups, payload, reads: part.reads ?? reads }, kind, node))
    .filter((part) => !isNull || part.validator || part.composed);
  // Where nobody can tell which part failed, the cheap ones go first.
  if (reportsAsOne(use)) parts.sort((a, b) => +isAsyncCheck(a) - +isAsyncCheck(b));
  const rule = constraintRule(use, kind, (field) => titlesOf(node)(undefined, [field]));
  rule.limitsSize ||= parts.some((part) => part.rule.limitsSize);
  return {
    rule,
    validator: isNull && !checksNull ? undefined : validatorFor(use, isNull ? (node.valueKind ?? kind) : kind),
    reads: use.condition ? use.condition.decidedBy : reads,
    composed: parts.length > 0 ? { parts, composition, reportsAsOne: reportsAsOne(use) } : undefined,
    patchFields: undefined,
    consequences: undefined,
    emitHolds: use.condition?.emitHolds,
    deferred: false,
  };
}

/** Parts that all have to pass, and report for themselves, become checks of their own. */
function flatten(check: Check): Check[] {
  const { composed } = check;
  if (!composed) return check.validator ? [check] : [];
  if (composed.reportsAsOne || composed.composition !== "all") return [check];
  check.rule.limitsSize = false;
  return [...composed.parts, { ...check, composed: undefined }].flatMap(flatten);
}

function patchFieldsOf({ node, beforePartial }: Plan, { reads = [] }: ConstraintUse): PatchField[] {
  return reads.map((name) => {
    const field = beforePartial?.[node.keys.indexOf(name)];
    return { name, withDefault: field && fillsInAbsence(field.node) ? field : undefined };
  });
}

/** The checks that a plan's constraints make on a value of a kind, or undefined if one has no validator for it. */
export function checksFor(plan: Plan, kind: Kind | "null"): Check[] | undefined {
  if (!plan.uses.every((use) => canCheck(use, kind))) return undefined;
  return plan.uses.flatMap((use) => {
    const patchFields = use.inPatch && kind !== "null" ? patchFieldsOf(plan, use) : undefined;
    const consequences = plan.consequences.get(use);
    return flatten(checkOf(use, kind, plan.node)).map((check) => ({ ...check, patchFields, consequences }));
  });
}
