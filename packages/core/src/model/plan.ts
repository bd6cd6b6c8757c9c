import type { Check } from "./check.js";
import type { Plan } from "./node.js";

/** Every plan that can be reached from this one, itself first. */
export function reachable(root: Plan): Plan[] {
  const found = new Set([root]);
  for (const plan of found) {
    for (const child of plan.children) found.add(child);
    for (const list of plan.consequences.values()) for (const { constraints } of list) found.add(constraints);
  }
  return [...found];
}

export const allChecks = (plan: Plan): Check[] => Object.values(plan.checks).flat();

/** Whether the plan itself leaves work for after the walk. */
export const defers = (plan: Plan): boolean => plan.awaitsOutput || allChecks(plan).some((check) => check.deferred);

/** The value as the plan's type test sees it. */
export function prepare({ preparations }: Plan, given: unknown): unknown {
  let value = given;
  for (let index = 0; index < preparations.length; index++) value = preparations[index]?.(value);
  return value;
}
