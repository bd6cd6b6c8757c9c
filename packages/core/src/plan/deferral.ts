import { isAsyncCheck } from "../model/check.js";
import type { Plan } from "../model/node.js";
import { allChecks, plansBelow, reachable } from "../model/plan.js";
import { kinds } from "../value/kind.js";

function deferAroundAsyncSchemas({ node, checks }: Plan): void {
  // A list's length is known at once, but an answer can remove a field or an entry, or merge a set's elements.
  const isCounted = node.valueKind !== "object" && node.type !== "set";
  for (const check of kinds.flatMap((kind) => checks[kind] ?? [])) {
    check.deferred ||= !(isCounted && check.reads?.length === 0 && !check.condition);
  }
}

/** Works out, for new plans, which leave work for after the walk. The older plans below them know already. */
export function planDeferral(plans: readonly Plan[]): void {
  const deferring: Plan[] = [];
  for (const plan of plans) {
    plan.awaitsOutput = !!plan.node.isAsync;
    plan.isAsync ||= plan.awaitsOutput;
    plan.defers ||= plan.isAsync;
    if (plan.defers) deferring.push(plan);
    for (const below of plansBelow(plan)) if (below.defers) deferring.push(below);
  }
  if (deferring.length === 0) return;

  const holders = new Map<Plan, Plan[]>();
  for (const plan of plans) {
    for (const below of plansBelow(plan)) if (!holders.get(below)?.push(plan)) holders.set(below, [plan]);
  }
  for (const flag of ["defers", "isAsync", "awaitsOutput"] as const) {
    const flagged = new Set(deferring.filter((plan) => plan[flag]));
    for (const plan of flagged) {
      plan[flag] = true;
      for (const holder of holders.get(plan) ?? []) flagged.add(holder);
    }
  }
  for (const plan of plans) if (plan.awaitsOutput && !plan.node.isAsync) deferAroundAsyncSchemas(plan);
}

/** The name of something async in a plan, for an error's message. */
export const nameOfAsync = (plan: Plan): string | undefined =>
  plan.awaitsOutput ? "fromStandard" : reachable(plan).flatMap(allChecks).find(isAsyncCheck)?.rule.code;
