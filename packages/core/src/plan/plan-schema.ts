import { absenceOf, mayBeFilled, neverEnds } from "../model/absence.js";
import type { PatchField } from "../model/check.js";
import { type ActiveGroup, hasGroup, type RequestedGroups } from "../model/group.js";
import { codeOf, type Node, type Plan, resolve } from "../model/node.js";
import type { Walker } from "../model/run.js";
import { kinds } from "../value/kind.js";
import { activateRequested, areSame, convertGroups, summarize } from "./active-groups.js";
import { checksFor } from "./checks.js";
import { planDeferral } from "./deferral.js";
import { preparationsFor } from "./prepare.js";

const MOST_PLANS = 100_000;

/** Groups made afresh for each call must not grow a node's list. */
const PLANS_PER_NODE = 64;

const NO_PLANS: readonly Plan[] = [];

interface PlanOptions {
  readonly groups: RequestedGroups;
  readonly coerce: boolean;
  readonly codegen: boolean;
}

type PlanOf = (declared: Node, outerGroups: readonly ActiveGroup[], bindsText: boolean) => Plan;

function planPatchField(plan: Plan, index: number, planOf: PlanOf): PatchField<Plan> {
  const { node, uses, activeGroups, bindsText } = plan;
  const name = node.keys[index] as string;
  const field = node.children[index]?.beforePartial;
  if (!field) return { name, asBefore: undefined, standIn: undefined };
  // `.extend` can give a patch a field with a default, which makes a rule run although nothing was sent.
  const isReadUnasked = uses.some(
    ({ reads }) => reads?.includes(name) && reads.some((key) => mayBeFilled(node.childAt?.(node, key) as Node)),
  );
  return {
    name,
    asBefore: absenceOf(field) === "filled" ? undefined : planOf(field, activeGroups, bindsText),
    standIn: mayBeFilled(field) || isReadUnasked ? planOf(field, [], bindsText) : undefined,
  };
}

function completePlan(plan: Plan, planOf: PlanOf): void {
  const { node, activeGroups, bindsText, uses } = plan;
  for (const child of node.children) plan.children.push(planOf(child, activeGroups, bindsText));
  for (const use of uses) {
    if (use.inPatch) plan.patchFields ??= node.keys.map((_, index) => planPatchField(plan, index, planOf));
    const condition = codeOf(use)?.plan(plan, use, (target) => planOf(target, activeGroups, false));
    if (condition) plan.conditions = (plan.conditions ?? new Map()).set(use, condition);
  }
  for (const kind of node.valueKind ? [node.valueKind, "null" as const] : [...kinds, "null" as const]) {
    const checks = checksFor(plan, kind);
    if (checks) plan.checks[kind] = checks;
    if (kind === node.valueKind) plan.checksOfItsKind = checks;
  }
}

/**
 * The plan of a schema. Only the nodes that no other schema has had planned alike are planned now, and `firstWalk` is
 * what those plans start with.
 */
export function planSchema(root: Node, { groups, coerce, codegen }: PlanOptions, firstWalk: Walker): Plan {
  const added: Plan[] = [];
  // The nodes get these only once all are planned, since a mistake may yet be found.
  const byNode = new Map<Node, readonly Plan[]>();

  const planOf: PlanOf = (declared, outerGroups, outerBindsText) => {
    const node = resolve(declared);
    const bindsText = node.coerce ?? outerBindsText;
    const converts = node.conversions.length > 0;
    const activeGroups = converts ? summarize(convertGroups(outerGroups, node.conversions)) : outerGroups;
    const known = byNode.get(node) ?? node.plans?.filter((other) => other.node === node) ?? NO_PLANS;
    let plan = known.find(
      (other) =>
        other.bindsText === bindsText && other.codegen === codegen && areSame(other.activeGroups, activeGroups),
    );
    if (!plan) {
      plan = {
        node,
        activeGroups,
        bindsText,
        preparations: preparationsFor(node, bindsText),
        children: [],
        uses: node.uses.filter((use) => activeGroups.some(({ group }) => hasGroup(use.groups, group))),
        checks: {},
        checksOfItsKind: undefined,
        conditions: undefined,
        patchFields: undefined,
        awaitsOutput: false,
        defers: false,
        isAsync: false,
        recurs: false,
        recalling: undefined,
        codegen,
        walk: firstWalk,
      };
      byNode.set(node, known.concat(plan));
      if (added.push(plan) > MOST_PLANS) neverEnds();
    }
    if (node !== declared) plan.recurs = true;
    return plan;
  };

  const plan = planOf(root, summarize(activateRequested(groups)), coerce);
  // A work list, since types that refer to each other can form a chain too long for the call stack.
  for (const one of added) completePlan(one, planOf);
  planDeferral(added);
  for (const one of added) one.node.verify?.(one);
  // A node that a user has frozen is planned for each schema.
  for (const [node, plans] of byNode) Reflect.set(node, "plans", plans.slice(-PLANS_PER_NODE));
  return plan;
}
