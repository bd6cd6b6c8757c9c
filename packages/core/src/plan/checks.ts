import { type Check, isAsyncCheck } from "../model/check.js";
import { type ConstraintUse, reportsAsOne } from "../model/constraint.js";
import { hasGroup } from "../model/group.js";
import { titlesOf } from "../model/lookup.js";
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
  rule.guardsContents ||= parts.some((part) => part.rule.guardsContents);
  return {
    rule,
    validator: isNull && !checksNull ? undefined : validatorFor(use, isNull ? (node.valueKind ?? kind) : kind),
    reads: use.condition ? use.condition.decidedBy : reads,
    composed: parts.length > 0 ? { parts, composition, reportsAsOne: reportsAsOne(use) } : undefined,
    patchFields: undefined,
    condition: undefined,
    deferred: false,
  };
}

/** Parts that all have to pass, and report for themselves, become checks of their own. */
function flatten(check: Check): Check[] {
  const { composed } = check;
  if (!composed) return check.validator ? [check] : [];
  if (composed.reportsAsOne || composed.composition !== "all") return [check];
  check.rule.guardsContents = false;
  return [...composed.parts, { ...check, composed: undefined }].flatMap(flatten);
}

const NO_CHECKS: Check[] = [];

/**
 * The checks that a plan's constraints make on a value of a kind, or undefined if one has no validator for it. The plan is
 * told if one has to wait until after the walk.
 */
export function checksFor(plan: Plan, kind: Kind | "null"): Check[] | undefined {
  const { node, uses, activeGroups } = plan;
  if (!uses.every((use) => canCheck(use, kind))) return undefined;
  const checks: Check[] = [];
  for (const use of uses) {
    if (kind === "null" && !use.definition.checksNull && use.parts.length === 0) continue;
    const waitsForStep = activeGroups.every(({ group, step }) => step || !hasGroup(use.groups, group));
    for (const check of flatten(checkOf(use, kind, node))) {
      if (use.inPatch && kind !== "null")
        check.patchFields = plan.patchFields?.filter(({ name }) => use.reads?.includes(name));
      check.condition = plan.conditions?.get(use);
      const isAsync = isAsyncCheck(check);
      // A condition is decided during the walk. It is the constraints under it that wait.
      check.deferred = !check.condition && (isAsync || waitsForStep);
      plan.isAsync ||= isAsync;
      plan.defers ||= check.deferred;
      checks.push(check);
    }
  }
  // A copy has no spare capacity.
  return checks.length > 0 ? checks.slice() : NO_CHECKS;
}
