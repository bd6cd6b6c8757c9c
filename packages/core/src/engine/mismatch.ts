import { type Parent, pathOf } from "../model/container.js";
import type { Plan } from "../model/node.js";
import { prepare } from "../model/plan.js";
import { engineRule, wordedBy } from "../model/rule.js";
import type { Run } from "../model/run.js";
import type { Key } from "../result/path.js";
import { isMissing } from "../value/kind.js";
import { applyCheck, applyChecks } from "./apply.js";
import { markMistyped, recordFailure, refuse, refuseType } from "./report.js";
import { inScopeOf } from "./scope.js";

export const required = engineRule("required");
const notNullable = engineRule("required", "null");

/** Whether the value is a null or undefined that the schema lets through. */
const admits = ({ node }: Plan, value: unknown): boolean =>
  !!(value === null ? node.nullable : value === undefined && node.optional);

const isRefusedAbsence = ({ node }: Plan, value: unknown) => value === undefined && node.required;

/** Whether a value that failed the type test is left to the plan's source, members or other library all the same. */
export const isLeftToMembers = (plan: Plan, value: unknown): boolean =>
  !admits(plan, value) &&
  !isRefusedAbsence(plan, value) &&
  !!(plan.node.hasSource || plan.node.mightTake?.(plan, value));

/** Whether the value has the plan's type, without a look inside. */
export function fits(plan: Plan, given: unknown): boolean {
  const { node } = plan;
  // A computed default is made only for the walk that uses it.
  if (given === undefined && node.default && !("value" in node.default)) return true;
  const value = prepare(plan, given);
  return (
    admits(plan, value) || (!isRefusedAbsence(plan, value) && (node.mightTake?.(plan, value) ?? node.hasType(value)))
  );
}

/** Whether any constraint, before a transform or after it, looks at a null or undefined that the plan admits. */
export const watchesNull = ({ node, checks, children }: Plan): boolean =>
  checks.null?.length !== 0 || (!!node.hasSource && watchesNull(children[0] as Plan));

function applyNullChecks(run: Run, plan: Plan, value: unknown, parent: Parent, key: Key): void {
  const source = plan.node.hasSource && (plan.children[0] as Plan);
  if (source) inScopeOf(source, () => applyNullChecks(run, source, value, parent, key))(value, run, parent, key);
  applyChecks(run, plan, value, parent, key, run.mistypedCount);
}

/** A value is missing and not admitted: the constraints that check null may say so in their own words. */
export function reportMissing(run: Run, plan: Plan, value: unknown, parent: Parent, key: Key): void {
  const path = pathOf(parent, key);
  const errorsBefore = run.errors;
  markMistyped(run, path);
  for (const check of plan.checks.null ?? []) if (!check.deferred) applyCheck(run, check, value, parent, key);
  // Whatever the constraint's group, a missing value fails a sequence as a wrong type does.
  if (run.errors > errorsBefore) recordFailure(run, required, path);
  else {
    // A field that keeps a form's empty text is given null for it, so as not to pass as absent.
    const { optional, keepsEmpty } = plan.node;
    refuse(
      run,
      (optional || plan.node.default) && !(keepsEmpty && plan.bindsText) ? notNullable : required,
      path,
      value,
    );
  }
}

/** Handles a value that failed the plan's type test, which null and undefined always do. */
export function handleMismatch(run: Run, plan: Plan, value: unknown, parent: Parent, key: Key): void {
  const { node } = plan;
  if (!isMissing(value))
    refuseType(
      run,
      wordedBy(node, node.explainType?.(value, plan.bindsText) ?? node.typeRule),
      pathOf(parent, key),
      value,
    );
  else if (!admits(plan, value)) reportMissing(run, plan, value, parent, key);
  else if (value === null || !node.beforePartial) applyNullChecks(run, plan, value, parent, key);
}
