import type { Check } from "../model/check.js";
import { type Container, containerAt, type Parent } from "../model/container.js";
import { fillsInAbsence } from "../model/lookup.js";
import type { Plan } from "../model/node.js";
import { prepare } from "../model/plan.js";
import type { Run } from "../model/run.js";
import type { Key } from "../result/path.js";
import { type Fields, read, write } from "../value/property.js";
import { adopt, attempt, hasFailed, type Trial } from "./trial.js";

/** The fields of a patch that, once sent, make the one at `index` required again: a rule reads them together. */
export function fieldsThatRequire({ node, uses, beforePartial }: Plan, index: number): string[] {
  const field = beforePartial?.[index];
  if (!field || fillsInAbsence(field.node)) return [];
  // A condition needs only the fields that decide it. It asks for its targets itself, once it is known to hold.
  return uses.flatMap(({ inPatch, reads = [], condition }) =>
    inPatch && (condition?.decidedBy ?? reads).includes(node.keys[index] as string) ? reads : [],
  );
}

/** Called for a field of a patch that has no output. If a rule needs it, it is checked as it was before `.partial()`. */
export function requireAgain(run: Run, plan: Plan, container: Container, index: number): void {
  const { keys } = plan.node;
  const key = keys[index] as string;
  const isSent = (field: string) =>
    prepare(plan.children[keys.indexOf(field)] as Plan, read(container.value as Fields, field)) !== undefined;
  if (fieldsThatRequire(plan, index).some(isSent) && !isSent(key)) {
    plan.beforePartial?.[index]?.walk(undefined, run, container, key);
  }
}

/** For the output of a patch: what stands in for the fields that were not sent. Its rules share these. */
const standIns = new WeakMap<Fields, Map<string, Trial>>();

/**
 * What a rule of a patch is shown. It is skipped (undefined) until one of its fields is sent, and sees the defaults
 * of the others, since its validator counts on them. A field that makes nothing valid of absence is reported instead.
 */
export function viewOfPatch(run: Run, check: Check, output: unknown, parent: Parent, key: Key): Fields | undefined {
  const { patchFields = [], reads } = check;
  const patch = output as Fields;
  const absent = patchFields.filter(({ name }) => read(patch, name) === undefined);
  if (absent.length === patchFields.length) return undefined;
  const view = { ...patch };
  for (const { name, withDefault } of absent) {
    if (!withDefault) continue;
    const known = standIns.get(patch) ?? new Map<string, Trial>();
    let trial = known.get(name);
    if (!trial) {
      trial = attempt(withDefault.walk, undefined, run, containerAt(parent, key, patch), name);
      // A condition can be decided without its targets.
      if (hasFailed(trial) && !reads?.includes(name)) continue;
      standIns.set(patch, known.set(name, trial));
      adopt(run, trial);
    }
    if (hasFailed(trial)) return undefined;
    write(view, name, trial.output);
  }
  return view;
}
