import type { BoundValidator } from "../constraint/constraint.js";
import { invoke } from "../engine/apply.js";
import { type Place, pathOf } from "../engine/place.js";
import { refuse, report, stopIfFailingFast } from "../engine/report.js";
import type { Run } from "../engine/run.js";
import { validatorFault } from "../errors.js";
import type { Check } from "../plan/check.js";
import type { Rule } from "../plan/rule.js";
import { type Key, type Path, toPath } from "../result/path.js";
import type { Notes } from "./context.js";

/** What one validator said: passed, failed, or failed with notes. */
export type Outcome = boolean | Notes;

/** A constraint that has to be reported. */
export type Finding = readonly [Rule, Notes?];

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function";

/** A promise that nobody awaits must not reject unhandled. */
export function refusePromise(code: string, path: Path, promise: PromiseLike<unknown>, mend: string): never {
  promise.then(undefined, () => {});
  return validatorFault(code, path, `returned a promise: ${mend}`);
}

/** Holds a validator to its contract. */
function outcomeOf({ code }: Rule, result: unknown, notes: Notes | undefined, path: Path): Outcome {
  if (result === true) return !notes?.added.length || validatorFault(code, path, "returned true after addViolation");
  if (result !== false) {
    if (isThenable(result)) refusePromise(code, path, result, 'use mode "async" or checkAsync');
    validatorFault(code, path, "must return true or false");
  }
  if (notes?.noDefault && !notes.added.length) validatorFault(code, path, "disabled its violation and added none");
  return notes ?? false;
}

/** The outcome of a call at `up, key`. A plain pass builds no path. */
export function outcomeAt(
  check: Check,
  result: unknown,
  notes: Notes | undefined,
  up: Place | undefined,
  key: Key,
): Outcome {
  return (result === true && !notes) || outcomeOf(check.rule, result, notes, pathOf(up, key));
}

/** The outcome of a check's own validator, which is sync. */
export function call(run: Run, check: Check, value: unknown, up: Place | undefined, key: Key): Outcome {
  const { Context } = check.validator as BoundValidator;
  const context = Context && new Context(run, up, key);
  const result = invoke(check, value, context, up, key);
  return outcomeAt(check, result, context?.notes, up, key);
}

function reportFinding(run: Run, rule: Rule, notes: Notes | undefined, value: unknown, at: Path): void {
  const path = rule.path ? [...at, ...rule.path] : at;
  if (!notes?.noDefault) report(run, rule, path, value, notes?.parameters);
  if (notes === undefined) return;
  for (const { code, message, parameters, path: below } of notes.added) {
    const own =
      code || message ? { ...rule, code: code ?? rule.code, template: message ?? rule.template, catalog: null } : rule;
    const merged = (parameters || notes.parameters) && { ...notes.parameters, ...parameters };
    report(run, own, [...path, ...toPath(below)], value, merged);
  }
}

export function reportFindings(
  run: Run,
  findings: readonly Finding[],
  value: unknown,
  up: Place | undefined,
  key: Key,
) {
  for (const [rule, notes] of findings) reportFinding(run, rule, notes, value, pathOf(up, key));
  stopIfFailingFast(run);
}

export const conclude: BoundValidator["conclude"] = (run, rule, path, value, result, notes) => {
  if (result === false && notes === undefined && rule.path === undefined) refuse(run, rule, path, value);
  else if (outcomeOf(rule, result, notes, path) !== true) {
    reportFinding(run, rule, notes, value, path);
    stopIfFailingFast(run);
  }
};
