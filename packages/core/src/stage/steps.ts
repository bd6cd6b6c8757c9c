import { reserve } from "../engine/report.js";
import type { Staging } from "../engine/run.js";
import type { Walker } from "../engine/walk.js";
import type { Group, Sequence } from "../group/group.js";
import { convertLanes, type Lane, type Step } from "../plan/lanes.js";
import type { Plan } from "../plan/plan.js";

export const entering =
  (groups: readonly Group[]): Sequence["~enter"] =>
  (parent, add) => {
    let previous: Step | undefined;
    groups.forEach((group, index) => {
      const position = (parent?.position ?? "") + String.fromCharCode(index);
      previous = { previous, parent, position, rank: index ? position : (parent?.rank ?? ""), failed: false };
      add(group, previous);
    });
  };

/** Whether every step before this one passed. */
export function isReached(step: Step | undefined): boolean {
  for (let before = step?.previous; before; before = before.previous) if (before.failed) return false;
  return !step || isReached(step.parent);
}

/** Records an error of a constraint in `groups`. An error in no group fails the first step of each sequence. */
export function failSteps(lanes: readonly Lane[], groups: readonly Group[] | undefined): void {
  for (const lane of lanes) {
    if (groups && !groups.includes(lane.group)) continue;
    for (let step = lane.step; step; step = step.parent) {
      let failed = step;
      while (!groups && failed.previous) failed = failed.previous;
      failed.failed = true;
    }
  }
}

/** Follows the plan's group conversions at run time, where each value makes its own pass through a sequence. */
export function converting({ node }: Plan, walk: Walker): Walker {
  return (value, run, up, key) => {
    const staging = run.staging as Staging;
    const { lanes } = staging;
    staging.lanes = convertLanes(lanes, node.hops);
    reserve(run, 1 + Math.max(staging.lanes.length - lanes.length, 0), up, key);
    try {
      return walk(value, run, up, key);
    } finally {
      staging.lanes = lanes;
    }
  };
}
