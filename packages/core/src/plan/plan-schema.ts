import { invalidDefinition } from "../errors.js";
import type { ActiveGroup, RequestedGroups } from "../model/group.js";
import { fillsInAbsence } from "../model/lookup.js";
import { type Node, type Plan, resolve } from "../model/node.js";
import { kinds } from "../value/kind.js";
import { activateRequested, convertGroups, isSame, summarize } from "./active-groups.js";
import { checksFor } from "./checks.js";
import { planConsequences } from "./condition.js";
import { preparationsFor } from "./prepare.js";

const MOST_PLANS = 100_000;

type PlanOf = (declared: Node, outerGroups: readonly ActiveGroup[], bindsText: boolean) => Plan;

function startPlan(node: Node, activeGroups: readonly ActiveGroup[], bindsText: boolean): Plan {
  return {
    node,
    activeGroups,
    bindsText,
    preparations: preparationsFor(node, bindsText),
    children: [],
    uses: node.uses.filter((use) => activeGroups.some(({ group }) => use.groups.includes(group))),
    checks: {},
    consequences: new Map(),
    beforePartial: undefined,
    awaitsOutput: false,
    tracksGroups: false,
    walk: undefined as never,
  };
}

function completePlan(plan: Plan, planOf: PlanOf): void {
  const { node, activeGroups, bindsText } = plan;
  for (const child of node.children) plan.children.push(planOf(child, activeGroups, bindsText));
  if (plan.uses.some((use) => use.inPatch)) {
    // A default is only converted for a rule to see: no constraint runs on a field that was not sent.
    plan.beforePartial = node.children.map(
      ({ beforePartial: field }) => field && planOf(field, fillsInAbsence(field) ? [] : activeGroups, bindsText),
    );
  }
  for (const use of plan.uses) {
    if (!use.condition) continue;
    plan.consequences.set(
      use,
      planConsequences(plan, use.condition, (target) => planOf(target, activeGroups, false)),
    );
  }
  for (const kind of [...(node.valueKind ? [node.valueKind] : kinds), "null" as const]) {
    const checks = checksFor(plan, kind);
    if (checks) plan.checks[kind] = checks;
  }
}

/** Plans a schema for the requested groups. The root's plan comes first. */
export function planSchema(root: Node, groups: RequestedGroups, coerce: boolean): Plan[] {
  const plans: Plan[] = [];
  const byNode = new Map<Node, Plan[]>();

  const planOf: PlanOf = (declared, outerGroups, outerBindsText) => {
    const node = resolve(declared);
    const bindsText = node.coerce ?? outerBindsText;
    const activeGroups = summarize(convertGroups(outerGroups, node.conversions));
    const known = byNode.get(node) ?? [];
    let plan = known.find(
      (other) =>
        other.bindsText === bindsText &&
        other.activeGroups.length === activeGroups.length &&
        other.activeGroups.every((theirs) => activeGroups.some((ours) => isSame(ours, theirs))),
    );
    if (!plan) {
      plan = startPlan(node, activeGroups, bindsText);
      byNode.set(node, [...known, plan]);
      if (plans.push(plan) > MOST_PLANS) {
        invalidDefinition("The schema never ends: let lazy() return one that is declared once");
      }
    }
    return plan;
  };

  planOf(root, activateRequested(groups), coerce);
  // A work list, since types that refer to each other can form a chain too long for the call stack.
  for (const plan of plans) completePlan(plan, planOf);
  return plans;
}
