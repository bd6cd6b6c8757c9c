import type { Place } from "../engine/place.js";
import type { Run } from "../engine/run.js";
import type { Check } from "../plan/check.js";
import type { Plan, PlanOf } from "../plan/plan.js";
import { resolve } from "../schema/node.js";
import { type Fields, read, write } from "../value/property.js";

/** What the rules that `.partial()` has kept add to an object's plan. */
export interface Patch {
  /** By field: its plan as it was before. */
  readonly wholes: readonly (Plan | undefined)[];
  /** Called for each field that was not sent. */
  readonly absent: (run: Run, place: Place, index: number) => void;
}

/** A field of a patch is required as it was before, once another that a rule reads with it has been sent. */
function requireAgain(run: Run, plan: Plan, place: Place, index: number): void {
  const { keys } = plan.node;
  const key = keys[index] as string;
  const whole = plan.patch?.wholes[index];
  const valueAt = (at: number) => {
    const value = read(place.value as Fields, keys[at] as string);
    const { prepare } = plan.children[at] as Plan;
    return prepare ? prepare(value) : value;
  };
  const isSent = (field: string) => valueAt(keys.indexOf(field)) !== undefined;
  if (!whole || isSent(key) || whole.node.fallback) return;
  if (plan.uses.some(({ patch, reads }) => patch && reads?.includes(key) && reads.some(isSent))) {
    whole.walk(undefined, run, place, key);
  }
}

export function planPatch(plan: Plan, planOf: PlanOf): void {
  plan.patch = {
    // A default is only converted for the rule to see: no constraint runs on a field that was not sent.
    wholes: plan.node.children.map(({ whole }) => whole && planOf(whole, resolve(whole).fallback ? [] : plan.lanes)),
    absent: (run, place, index) => requireAgain(run, plan, place, index),
  };
}

/**
 * What a check is shown. A rule of a patch is skipped (undefined) until one of its fields is sent, and sees the
 * defaults of the others, since its validator counts on them.
 */
export function subjectOf(run: Run, { patch }: Check, value: unknown): { value: unknown } | undefined {
  if (!patch) return { value };
  const absent = patch.fields.filter((field) => read(value as Fields, field) === undefined);
  if (absent.length === patch.fields.length) return undefined;
  const view = { ...(value as Fields) };
  for (const field of absent) {
    const whole = patch.plan.patch?.wholes[patch.plan.node.keys.indexOf(field)];
    if (whole?.node.fallback) write(view, field, whole.walk(undefined, run, undefined, 0));
  }
  return { value: view };
}
