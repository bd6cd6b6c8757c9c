import { Default, type Group, notNull, type Sequence, unknown, validate } from "@proviso/core";
import { refuse } from "../definition-error.js";
import type { Options } from "../options.js";

const stepsOf = (one: Group | Sequence) => (one.kind === "sequence" ? one.steps : [one]);

/** Whether core takes two of one name for the same, as it does if different copies of it made them. */
function areSame(first: Group | Sequence, second: Group | Sequence): boolean {
  const [ours, theirs] = [stepsOf(first), stepsOf(second)];
  const runs = (asked: Group, group: Group) =>
    !validate(unknown(notNull({ groups: [group] })), null, { groups: [asked] }).valid;
  const matches = (step: Group, other: Group | undefined) => !!other && runs(step, other) && runs(other, step);
  return (
    first.kind === second.kind &&
    ours.length === theirs.length &&
    ours.every((step, index) => matches(step, theirs[index]))
  );
}

/** The groups and sequences that the SDL may name. */
export function groupsByName({ knownGroups = [], groups = [] }: Options): Map<string, Group | Sequence> {
  const known = new Map<string, Group | Sequence>();
  for (const group of [Default, ...knownGroups, ...groups]) {
    if (!group?.kind) refuse('"knownGroups" and "groups" take lists of what group() and sequence() return');
    const first = known.get(group.name) ?? group;
    if (first !== group && !areSame(first, group)) refuse(`Two groups are named ${group.name}: rename one`);
    known.set(group.name, first);
  }
  return known;
}
