import type { Check } from "../plan/check.js";
import type { Plan } from "../plan/plan.js";
import type { Key } from "../result/path.js";
import { admits, applyCheck, applyChecks, mismatch } from "./apply.js";
import type { Place } from "./place.js";
import type { Run } from "./run.js";

/** Checks the value at `key` of the container `up`, and returns its output. */
export type Walker = (value: unknown, run: Run, up: Place | undefined, key: Key) => unknown;

/** A walker made of closures. It serves every plan; generated code serves the common ones faster. */
export function closureWalker(plan: Plan): Walker {
  const { node, prepare, finish = applyChecks } = plan;
  const { test, kind, takes } = node;
  const inside = node.inside?.(plan);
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
    if (!test(value) && (admits(plan, value) || !takes?.(plan, value))) {
      mismatch(run, plan, value, up, key);
      return value;
    }
    const mark = run.mistyped;
    const output = inside ? inside(value, run, up, key) : value;
    finish(run, plan, output, up, key, mark);
    return output;
  };
}
