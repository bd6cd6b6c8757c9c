import { Default, unknown } from "@proviso/core";
import { verifySchema } from "@proviso/core/adapter";
import type { Groups } from "../read/rule.js";

/** Something that is planned for the groups that `groupsFor` chose, or for undefined if it chose none. */
export type ByChoice<Plan> = (chosen: Groups | undefined) => Plan;

/**
 * The groups to run. Those chosen for a request replace the option `groups`, and are added to those of `@validated`, so
 * neither the SDL nor `groupsFor` can switch off what the other asks for.
 */
export function groupsToRun(validated: Groups | undefined, chosen: Groups | undefined, usual: Groups | undefined) {
  if (!chosen) return validated ?? usual;
  return [...new Set([...(validated ?? []), ...(chosen.length > 0 ? chosen : [Default])])];
}

/** A tree of lists of groups, since each request may bring a new list of the same ones. */
interface Branch<Plan> {
  made?: { readonly plan: Plan };
  readonly next: WeakMap<object, Branch<Plan>>;
}

function find<Plan>(root: Branch<Plan>, chosen: Groups): Branch<Plan> | undefined {
  if (!Array.isArray(chosen)) return undefined;
  return chosen.reduce<Branch<Plan> | undefined>((branch, group) => branch?.next.get(group), root);
}

function grow<Plan>(root: Branch<Plan>, chosen: Groups): Branch<Plan> {
  return chosen.reduce((branch, group) => {
    const next = branch.next.get(group) ?? { next: new WeakMap() };
    branch.next.set(group, next);
    return next;
  }, root);
}

/** Makes each plan when it is first needed. */
export function plannedOnce<Plan>(make: ByChoice<Plan>): ByChoice<Plan> {
  let usual: Plan | undefined;
  const root: Branch<Plan> = { next: new WeakMap() };
  return (chosen) => {
    if (chosen === undefined) {
      usual ??= make(undefined);
      return usual;
    }
    const known = find(root, chosen)?.made;
    if (known) return known.plan;
    // Refuses anything but a list of groups.
    verifySchema(unknown(), { groups: chosen });
    const plan = make(chosen);
    grow(root, chosen).made = { plan };
    return plan;
  };
}
