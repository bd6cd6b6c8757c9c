import {
  type ActiveGroup,
  type Conversion,
  Default,
  type Group,
  isSameGroup,
  type RequestedGroups,
  type Sequence,
  type Step,
} from "../model/group.js";

const LETTER_A = 65;

/** A group with its ancestors, or a new pass through a sequence. */
function activate(target: Group | Sequence, outer: Step | undefined): ActiveGroup[] {
  const active: ActiveGroup[] = [];
  // A group that an earlier step has covered does not run again.
  const add = (group: Group, step: Step | undefined) => {
    if (active.some((one) => isSameGroup(one.group, group))) return;
    active.push({ group, step });
    for (const ancestor of group.extends) add(ancestor, step);
  };
  if (target.kind === "group") add(target, outer);
  else {
    let previous: Step | undefined;
    for (const [index, group] of target.steps.entries()) {
      const position = (outer?.position ?? "") + String.fromCharCode(LETTER_A + index);
      previous = { previous, outer, position, turn: previous ? position : (outer?.turn ?? ""), failed: false };
      add(group, previous);
    }
  }
  return active;
}

const isSame = (a: ActiveGroup, b: ActiveGroup): boolean => a.group === b.group && a.step === b.step;

export const areSame = (some: readonly ActiveGroup[], others: readonly ActiveGroup[]): boolean =>
  some === others || (some.length === others.length && some.every((one) => others.some((other) => isSame(one, other))));

export const activateRequested = (groups: RequestedGroups): ActiveGroup[] =>
  (groups.length > 0 ? groups : [Default]).flatMap((group) => activate(group, undefined));

export function convertGroups(
  activeGroups: readonly ActiveGroup[],
  conversions: readonly (readonly Conversion[])[],
): readonly ActiveGroup[] {
  let current = activeGroups;
  for (const list of conversions) {
    const next: ActiveGroup[] = [];
    for (const active of current) {
      const to = list.find(({ from }) => isSameGroup(from, active.group))?.to;
      if (!to) next.push(active);
      for (const one of to?.flatMap((target) => activate(target, active.step)) ?? []) {
        // Twins would multiply at each level of a recursive schema.
        if (!next.some((other) => isSame(one, other))) next.push(one);
      }
    }
    // A copy has no spare capacity, and each element of a long list may keep its own.
    current = next.slice();
  }
  return current;
}

/** Stands for any step that waits for another. */
const LATER: Step = { previous: undefined, outer: undefined, position: "B", turn: "B", failed: false };

/** A plan needs to know only which groups are on, and whether they wait. That keeps the number of plans finite. */
export function summarize(activeGroups: readonly ActiveGroup[]): ActiveGroup[] {
  return [...new Set(activeGroups.map(({ group }) => group))].map((group) => ({
    group,
    step: activeGroups.some((one) => one.group === group && !one.step?.turn) ? undefined : LATER,
  }));
}
