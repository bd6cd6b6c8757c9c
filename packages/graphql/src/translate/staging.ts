import { Default, type Group, group, size, type Violation } from "@proviso/core";
import type { Groups } from "./directive-reader.js";
import type { Untyped } from "./value-schema.js";

// Core orders the work inside one run. These let several runs over the same arguments keep that order between them.

/** A schema and the groups to run it with. */
export interface Stage {
  readonly schema: Untyped;
  readonly groups: Groups | undefined;
}

/** No constraint is in it. */
const Done = /* @__PURE__ */ group("Done", { extends: [] });
const Halt = /* @__PURE__ */ group("Halt", { extends: [] });

const withAncestors = (one: Group): Group[] => [one, ...one.extends.flatMap(withAncestors)];

/** A run for each step of the requested sequences. As in core, a step leaves out the groups that have run already. */
export function stepsOf({ schema, groups = [] }: Stage): Stage[] {
  const lists = groups.map((one) => (one.kind === "sequence" ? one.steps : [one]));
  return Array.from({ length: Math.max(1, ...lists.map(({ length }) => length)) }, (_, step) => {
    const done = new Set(lists.flatMap((list) => list.slice(0, step)).flatMap(withAncestors));
    return {
      schema: step === 0 ? schema : schema.convertGroups([...done].map((from) => ({ from, to: Done }))),
      groups: lists.flatMap((list) => list[step] ?? []),
    };
  });
}

/** Whether constraints in these groups have anything to check after the first step of the requested sequences. */
export function reachesLaterSteps(used: ReadonlySet<Group>, requested: Groups = []): boolean {
  return requested.some((one) => {
    if (one.kind !== "sequence") return false;
    const [first = [], ...later] = one.steps.map(withAncestors);
    return later.flat().some((step) => used.has(step) && !first.includes(step));
  });
}

const UNREACHABLE = Number.MAX_SAFE_INTEGER;

/**
 * The same run with its sync constraints only. Core calls no async validator inside a value that breaks its own `size`,
 * so the arguments get one that nothing meets. Its violation is the one that `isHalt` finds.
 */
export const withoutLookups = ({ schema, groups }: Stage): Stage => ({
  // The schema is that of an object.
  schema: schema.with(size({ min: UNREACHABLE, groups: [Halt] }) as never),
  groups: [...(groups?.length ? groups : [Default]), Halt],
});

export const isHalt = ({ code, path, attributes }: Violation): boolean =>
  code === "size" && path.length === 0 && attributes.min === UNREACHABLE;
