import type { Plan } from "../model/node.js";
import type { Walker } from "../model/run.js";
import { trackingGroups } from "./deferred/steps.js";

/** Whether the plan changes the run's groups or root for all below it. */
export const hasScope = ({ node }: Plan): boolean => node.conversions.length > 0 || !!node.asRoot;

/** Does something for a value with the groups and the root that the plan's constraints are to have. */
export function inScopeOf(plan: Plan, walk: Walker): Walker {
  const inner = plan.node.asRoot?.(plan, walk) ?? walk;
  return plan.node.conversions.length > 0 ? trackingGroups(plan, inner) : inner;
}
