import type { Plan } from "../plan/plan.js";
import { engineRule } from "../plan/rule.js";
import { type Fields, read, write } from "../value/property.js";
import { type Place, pathOf } from "./place.js";
import { report, spend, stopIfFailingFast } from "./report.js";
import type { Run } from "./run.js";

/** Walks what is inside `place.value`, which has the plan's type, and returns the copy. */
type Fill = (run: Run, plan: Plan, place: Place) => unknown;

const unknownKey = engineRule("unknownKey");

/** Rejects or keeps the keys that an object's shape lacks. */
export function handleUnknownKeys(run: Run, { node }: Plan, place: Place, output: Fields): void {
  const input = place.value as Fields;
  const keys = Object.keys(input).filter((key) => !node.keys.includes(key));
  spend(run, place, keys.length);
  for (const key of keys) {
    if (node.unknownKeys === "keep") write(output, key, input[key]);
    else {
      report(run, unknownKey, pathOf(place, key), input[key]);
      stopIfFailingFast(run);
    }
  }
}

/** A field of a patch is required as it was before, once another that a rule reads with it has been sent. */
function requireAgain(run: Run, plan: Plan, place: Place, index: number): void {
  const { keys } = plan.node;
  const key = keys[index] as string;
  const whole = plan.wholes[index] as Plan;
  const valueAt = (at: number) => {
    const value = read(place.value as Fields, keys[at] as string);
    const { prepare } = plan.children[at] as Plan;
    return prepare ? prepare(value) : value;
  };
  const isSent = (field: string) => valueAt(keys.indexOf(field)) !== undefined;
  if (isSent(key) || whole.node.fallback) return;
  if (plan.uses.some(({ patch, reads }) => patch && reads?.includes(key) && reads.some(isSent))) {
    whole.walk(undefined, run, place, key);
  }
}

const object: Fill = (run, plan, place) => {
  const { keys, unknownKeys } = plan.node;
  const output: Fields = {};
  spend(run, place, keys.length);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as string;
    const value = (plan.children[index] as Plan).walk(read(place.value as Fields, key), run, place, key);
    if (value !== undefined) {
      if (plan.hasInheritedName) write(output, key, value);
      else output[key] = value;
    } else if (plan.wholes[index]) requireAgain(run, plan, place, index);
  }
  if (unknownKeys !== "strip") handleUnknownKeys(run, plan, place, output);
  return output;
};

function walkItems(run: Run, { node, children }: Plan, place: Place, items: readonly unknown[]): unknown[] {
  const { length } = items;
  spend(run, place, length);
  const output = new Array(length);
  for (let index = 0; index < length; index++) {
    output[index] = (children[node.type === "tuple" ? index : 0] as Plan).walk(items[index], run, place, index);
  }
  return output;
}

const array: Fill = (run, plan, place) => walkItems(run, plan, place, place.value as unknown[]);

const set: Fill = (run, plan, place) => new Set(walkItems(run, plan, place, [...(place.value as Set<unknown>)]));

const record: Fill = (run, { children }, place) => {
  const [keyPlan, valuePlan] = children as [Plan, Plan];
  const input = place.value as Fields;
  const output: Fields = {};
  const keys = Object.keys(input);
  spend(run, place, keys.length);
  for (const key of keys) {
    keyPlan.walk(key, run, place, key);
    const value = valuePlan.walk(input[key], run, place, key);
    if (value !== undefined) write(output, key, value);
  }
  return output;
};

const map: Fill = (run, { children }, place) => {
  const [keyPlan, valuePlan] = children as [Plan, Plan];
  const input = place.value as Map<unknown, unknown>;
  spend(run, place, input.size);
  return new Map(
    Array.from(input, ([key, value], index) => {
      const at = typeof key === "string" || typeof key === "number" ? key : index;
      return [keyPlan.walk(key, run, place, at), valuePlan.walk(value, run, place, at)];
    }),
  );
};

export const containers: Partial<Record<string, Fill>> = { object, array, tuple: array, set, record, map };
