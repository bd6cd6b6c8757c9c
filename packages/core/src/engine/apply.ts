import type { BoundValidator } from "../constraint/constraint.js";
import { crash } from "../errors.js";
import type { Check } from "../plan/check.js";
import type { Plan } from "../plan/plan.js";
import { engineRule } from "../plan/rule.js";
import type { Key, Path } from "../result/path.js";
import { isMissing, kindOf } from "../value/kind.js";
import { depthOf, type Place, pathOf } from "./place.js";
import { markMistyped, refuse, reportMistyped } from "./report.js";
import type { Run } from "./run.js";

export const required = engineRule("required");
const notNullable = engineRule("required", "null");

/** Whether `path`, which is at or below a value `depth` deep, is in what a check on that value reads. */
export const isRead = (path: Path, depth: number, reads: Check["reads"]): boolean =>
  !reads || path.length === depth || reads.includes(path[depth] as string);

/** Whether a check would be shown one of the wrong types found since `mark`. */
export function seesWrongType(run: Run, mark: number, depth: number, check: Pick<Check, "reads">): boolean {
  return (run.wrong ?? []).some((path, index) => index >= mark && isRead(path, depth, check.reads));
}

/** Calls a check's own validator, which is sync, and returns whatever that does. */
export function invoke(check: Check, value: unknown, context: unknown, up: Place | undefined, key: Key): unknown {
  const { test } = check.validator as BoundValidator;
  try {
    return test(value, context);
  } catch (error) {
    return crash(check.rule.code, pathOf(up, key), error);
  }
}

export function applyCheck(run: Run, check: Check, value: unknown, up: Place | undefined, key: Key): void {
  if (check.apply) {
    check.apply(run, check, value, up, key);
    return;
  }
  const { Context, conclude } = check.validator as BoundValidator;
  const context = Context && new Context(run, up, key);
  const result = invoke(check, value, context, up, key);
  if (result !== true || context?.notes) conclude(run, check.rule, pathOf(up, key), value, result, context?.notes);
}

/** Runs a plan's constraints on its output. `mark` is `run.mistyped` from before the value was walked. */
export function applyChecks(run: Run, plan: Plan, value: unknown, up: Place | undefined, key: Key, mark: number) {
  if (plan.uses.length === 0) return;
  const checks = plan.checks[isMissing(value) ? "null" : (plan.node.kind ?? kindOf(value))];
  if (!checks) {
    // Unless the value itself has been reported as mistyped already.
    if (!seesWrongType(run, mark, depthOf(up), { reads: [] })) {
      reportMistyped(run, plan.node.typeRule, pathOf(up, key), value);
    }
    return;
  }
  for (const check of checks) {
    if (run.mistyped === mark || !seesWrongType(run, mark, depthOf(up), check)) applyCheck(run, check, value, up, key);
  }
}

/** A value is missing and not admitted: the constraints that check null may say so in their own words. */
export function reportMissing(run: Run, plan: Plan, value: unknown, up: Place | undefined, key: Key): void {
  const path = pathOf(up, key);
  const { errors } = run;
  markMistyped(run, path);
  for (const check of plan.checks.null ?? []) if (!check.deferred) applyCheck(run, check, value, up, key);
  if (run.errors > errors) {
    // Whatever the constraint's group, a missing value fails a sequence as a wrong type does.
    run.staging?.failures.push({ rule: required, path, lanes: run.staging.lanes });
    return;
  }
  const mayBeLeftOut = plan.node.optional || plan.node.fallback;
  refuse(run, mayBeLeftOut ? notNullable : required, path, value);
}

/** Whether the value is a null or undefined that the schema lets through. */
export const admits = ({ node }: Plan, value: unknown): boolean =>
  !!(value === null ? node.nullable : value === undefined && node.optional);

/** Whether the value has the plan's type, without a look inside. */
export function fits(plan: Plan, given: unknown): boolean {
  const value = plan.prepare ? plan.prepare(given) : given;
  return admits(plan, value) || (plan.node.takes?.(plan, value) ?? plan.node.test(value));
}

/** Handles a value that failed the plan's type test, which null and undefined always do. */
export function mismatch(run: Run, plan: Plan, value: unknown, up: Place | undefined, key: Key): void {
  const { node } = plan;
  if (!isMissing(value)) reportMistyped(run, node.explain?.(value) ?? node.typeRule, pathOf(up, key), value);
  else if (!admits(plan, value)) reportMissing(run, plan, value, up, key);
  else if (value === null || !node.whole) applyChecks(run, plan, value, up, key, run.mistyped);
}
