import type { Check } from "./check.js";
import type { Plan } from "./node.js";

/** The plans that walking this one may call. */
export function plansBelow({ children, conditions, patchFields }: Plan): readonly Plan[] {
  if (!conditions && !patchFields) return children;
  return [
    ...children,
    ...[...(conditions?.values() ?? [])].flatMap(({ plans }) => plans),
    ...(patchFields ?? []).flatMap(({ asBefore, standIn }) => [asBefore ?? [], standIn ?? []].flat()),
  ];
}

/** Every plan that can be reached from this one, itself first. */
export function reachable(root: Plan): Plan[] {
  const found = new Set([root]);
  for (const plan of found) for (const below of plansBelow(plan)) found.add(below);
  return [...found];
}

export const allChecks = (plan: Plan): Check[] => Object.values(plan.checks).flat();

/** The value as the plan's type test sees it. */
export function prepare({ preparations }: Plan, given: unknown): unknown {
  let value = given;
  for (let index = 0; index < preparations.length; index++) value = preparations[index]?.(value);
  return value;
}
