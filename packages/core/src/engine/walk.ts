import type { Check } from "../plan/checks.js";
import { convertLanes } from "../plan/lanes.js";
import type { Plan } from "../plan/plan.js";
import type { Key } from "../result/path.js";
import { isMissing } from "../value/kind.js";
import { admits, applyCheck, applyChecks, mismatch } from "./apply.js";
import { containers } from "./containers.js";
import { type Place, placeOf } from "./place.js";
import { reserve } from "./report.js";
import type { Run, Staging } from "./run.js";
import { fits, unionWalker } from "./union.js";
import { variantWalker } from "./variant.js";
import { wrappedWalker } from "./wrapped.js";

/** Checks the value at `key` of the container `up`, and returns its output. */
export type Walker = (value: unknown, run: Run, up: Place | undefined, key: Key) => unknown;

function insideOf(plan: Plan): Walker | undefined {
  const { type } = plan.node;
  if (type === "union") return unionWalker(plan);
  if (type === "variant") return variantWalker(plan);
  if (type === "standard") return wrappedWalker(plan);
  const fill = containers[type];
  return (
    fill &&
    ((value, run, up, key) => {
      const output = fill(run, plan, placeOf(up, key, value));
      if (plan.waits) run.staging?.unfinished.push(output);
      return output;
    })
  );
}

/** A walker made of closures. It serves every plan; generated code serves the common ones faster. */
export function closureWalker(plan: Plan): Walker {
  const { prepare, test, kind } = plan;
  const inside = insideOf(plan);
  // A union's members and a wrapped schema have their own say on null and undefined.
  const passesOn = (value: unknown) => !kind && inside && isMissing(value) && !admits(plan, value) && fits(plan, value);
  const checks = kind && plan.checks[kind];
  if (checks && !inside) {
    return (given, run, up, key) => {
      const value = prepare ? prepare(given) : given;
      if (!test(value)) mismatch(run, plan, value, up, key);
      else for (let index = 0; index < checks.length; index++) applyCheck(run, checks[index] as Check, value, up, key);
      return value;
    };
  }
  return (given, run, up, key) => {
    const value = prepare ? prepare(given) : given;
    if (!test(value) && !passesOn(value)) {
      mismatch(run, plan, value, up, key);
      return value;
    }
    const mark = run.mistyped;
    const output = inside ? inside(value, run, up, key) : value;
    applyChecks(run, plan, output, up, key, mark);
    return output;
  };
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
