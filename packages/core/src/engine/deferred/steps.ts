import type { Step } from "../../model/group.js";
import { hasGroup } from "../../model/group.js";
import type { Plan } from "../../model/node.js";
import type { Failure, Walker } from "../../model/run.js";
import { convertGroups } from "../../plan/active-groups.js";
import { countDeferredWork } from "../report.js";

/** Whether every step before this one passed. */
export function isReached(step: Step | undefined): boolean {
  for (let before = step?.previous; before; before = before.previous) if (before.failed) return false;
  return !step || isReached(step.outer);
}

/** Fails the steps that an error's constraint is in. An error in no group fails the first step of each sequence. */
export function failSteps({ activeGroups, rule: { groups } }: Failure): void {
  for (const active of activeGroups) {
    if (groups && !hasGroup(groups, active.group)) continue;
    for (let step = active.step; step; step = step.outer) {
      let failed = step;
      while (!groups && failed.previous) failed = failed.previous;
      failed.failed = true;
    }
  }
}

/** Follows the plan's group conversions at run time, where each value makes its own pass through a sequence. */
export function trackingGroups({ node }: Plan, walk: Walker): Walker {
  return (value, run, parent, key) => {
    const { deferred } = run;
    if (!deferred) return walk(value, run, parent, key);
    const outer = deferred.activeGroups;
    deferred.activeGroups = convertGroups(outer, node.conversions);
    countDeferredWork(run, 1 + Math.max(deferred.activeGroups.length - outer.length, 0), parent, key);
    try {
      return walk(value, run, parent, key);
    } finally {
      deferred.activeGroups = outer;
    }
  };
}
