import { validatorFault, validatorThrew } from "../errors.js";
import type { Check } from "../model/check.js";
import type { InitializedValidator } from "../model/constraint.js";
import { type Parent, pathOf } from "../model/container.js";
import type { Rule } from "../model/rule.js";
import type { Run } from "../model/run.js";
import type { Key, Path } from "../result/path.js";
import { Context, type Notes } from "./context.js";
import { refuse, report, stopIfFailingFast } from "./report.js";

/** What one validator said: passed, failed, or failed with notes. */
export type Verdict = boolean | Notes;

/** A constraint that has to be reported. */
export type Finding = readonly [Rule, Notes?];

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function";

/** A promise that nobody awaits must not reject unhandled. */
export function refusePromise(code: string, path: Path, promise: PromiseLike<unknown>, mend: string): never {
  promise.then(undefined, () => {});
  return validatorFault(code, path, `returned a promise: ${mend}`);
}

/** Holds what a validator returned, and noted in its context, to the contract. */
export function verdictOf({ code }: Rule, path: Path, result: unknown, notes?: Notes): Verdict {
  if (result === true) return !notes?.added.length || validatorFault(code, path, "returned true after addViolation");
  if (result !== false) {
    if (isThenable(result)) refusePromise(code, path, result, 'use mode "async" or checkAsync');
    validatorFault(code, path, "must return true or false");
  }
  if (notes?.withoutDefault && !notes.added.length) validatorFault(code, path, "disabled its violation and added none");
  return notes ?? false;
}

/** Asks a check's own validator, which is sync. A plain pass builds no path. */
export function askValidator(run: Run, check: Check, value: unknown, parent: Parent, key: Key): Verdict {
  const { isValid, takesContext } = check.validator as InitializedValidator;
  const context = takesContext ? new Context(run, parent, key) : undefined;
  let result: unknown;
  try {
    result = isValid(value, context);
  } catch (error) {
    validatorThrew(check.rule.code, pathOf(parent, key), error);
  }
  if (typeof result === "boolean" && context?.notes === undefined) return result;
  return verdictOf(check.rule, pathOf(parent, key), result, context?.notes);
}

/** Reports a constraint's default violation, and those that its validator added. */
export function reportFinding(run: Run, [rule, notes]: Finding, valuePath: Path, value: unknown): void {
  const path = rule.path ? [...valuePath, ...rule.path] : valuePath;
  if (!notes?.withoutDefault) report(run, rule, path, value, notes?.parameters);
  if (notes === undefined) return;
  for (const { code, message, parameters, path: below } of notes.added) {
    const isOwn = !code && !message;
    const wording = message !== undefined ? { template: message, isOwnTemplate: true } : undefined;
    const added = isOwn ? rule : { ...rule, code: code ?? rule.code, ...wording, lastCatalog: null };
    const merged = (parameters || notes.parameters) && { ...notes.parameters, ...parameters };
    report(run, added, path.concat(below ?? []), value, merged);
  }
}

export function reportFindings(run: Run, findings: readonly Finding[], value: unknown, parent: Parent, key: Key): void {
  for (const finding of findings) reportFinding(run, finding, pathOf(parent, key), value);
  stopIfFailingFast(run);
}

/** Deals with a call of a validator that did anything but return true. */
export function reportResult(run: Run, rule: Rule, path: Path, value: unknown, result: unknown, notes?: Notes): void {
  if (result === false && notes === undefined && rule.path === undefined) refuse(run, rule, path, value);
  else if (verdictOf(rule, path, result, notes) !== true) {
    reportFinding(run, notes ? [rule, notes] : [rule], path, value);
    stopIfFailingFast(run);
  }
}
