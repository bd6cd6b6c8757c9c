import { lookAlikes } from "./look-alikes.js";
import { numberByStructure } from "./structure.js";

/** The index of each value that is structurally equal to an earlier one, in ascending order. */
export function* repeatsIn(values: readonly unknown[]): Generator<number, void> {
  const numberOf = numberByStructure();
  const met = new Set<number>();
  for (const index of lookAlikes(values)) {
    const number = numberOf(values[index]);
    if (met.has(number)) yield index;
    met.add(number);
  }
}

export const hasRepeat = (values: readonly unknown[]): boolean => !repeatsIn(values).next().done;
