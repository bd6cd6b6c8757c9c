import { Default, type Group, type GroupConversion, type Sequence } from "../group/group.js";

/** One step of one pass through a sequence. A run makes its own, since it marks them as failed. */
export interface Step {
  readonly previous: Step | undefined;
  /** The step of an outer sequence that this one's sequence runs inside. */
  readonly parent: Step | undefined;
  /** One character for each enclosing sequence: the index of the step in it. */
  readonly position: string;
  /** Steps run in the order of this text. It is empty for those that wait for nothing. */
  readonly rank: string;
  failed: boolean;
}

/** A group that is being validated, and the step that has to be reached first. */
export interface Lane {
  readonly group: Group;
  readonly step: Step | undefined;
}

function open(target: Group | Sequence, parent: Step | undefined): Lane[] {
  const lanes: Lane[] = [];
  // A group that an earlier step has covered does not run again.
  const add = (group: Group, step: Step | undefined) => {
    if (lanes.some((lane) => lane.group === group)) return;
    lanes.push({ group, step });
    for (const ancestor of group.extends) add(ancestor, step);
  };
  if (target.kind === "group") add(target, parent);
  else target["~enter"](parent, add);
  return lanes;
}

export const requestLanes = (groups: readonly (Group | Sequence)[]): Lane[] =>
  (groups.length > 0 ? groups : [Default]).flatMap((group) => open(group, undefined));

export function convertLanes(lanes: readonly Lane[], hops: readonly (readonly GroupConversion[])[]): readonly Lane[] {
  let current = lanes;
  for (const hop of hops) {
    const next: Lane[] = [];
    for (const lane of current) {
      const to = hop.find(({ from }) => from === lane.group)?.to;
      if (!to) next.push(lane);
      // Twins would multiply at each level of a recursive schema.
      else next.push(...open(to, lane.step).filter((one) => !next.some((other) => isSame(one, other))));
    }
    // A copy has no spare capacity, and each element of a long list may keep its own.
    current = next.slice();
  }
  return current;
}

export const isSame = (a: Lane, b: Lane): boolean => a.group === b.group && a.step === b.step;
