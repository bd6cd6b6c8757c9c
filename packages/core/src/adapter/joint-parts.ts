import { type Position, pathOf } from "../model/container.js";
import type { Failure, Run, Scope } from "../model/run.js";
import { fact } from "../value/fact.js";

/** Of a violation, a slot or a failure under `jointly`: the index of the part that it belongs to. */
const partOf = fact<number>("part");

/** The scope that notes the part on all that is found in it, or left for later. */
export const inPart =
  (run: Run, part: number): Scope =>
  (action) => {
    const failures = run.deferred?.failures ?? [];
    const [entriesBefore, failuresBefore] = [run.entries?.length ?? 0, failures.length];
    try {
      return action();
    } finally {
      for (const one of run.entries?.slice(entriesBefore) ?? []) partOf.set(one, part);
      for (const one of failures.slice(failuresBefore)) partOf.set(one, part);
    }
  };

/**
 * The look-ups that another part's refusal holds back: all in the same top-level field. Where several
 * parts would look up in a field, the later ones are held back by their own refusals too.
 */
export function heldBackByParts<Slot extends Position>(
  slots: readonly Slot[],
  failures: readonly Failure[],
): Set<Slot> {
  const firstParts = new Map<unknown, number>();
  const isHeldBack = (slot: Slot) => {
    const part = partOf.get(slot);
    if (part === undefined) return false;
    const [field] = pathOf(slot.parent, slot.key);
    if (!firstParts.has(field)) firstParts.set(field, part);
    const concerns = ({ path: [first] }: Failure) => first === undefined || field === undefined || first === field;
    return failures.some((one) => concerns(one) && (partOf.get(one) !== part || firstParts.get(field) !== part));
  };
  return new Set(failures.length > 0 ? slots.filter(isHeldBack) : []);
}
