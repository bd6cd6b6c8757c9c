import { validatorFault } from "../errors.js";
import type { Check } from "../plan/checks.js";
import { type Key, type Path, toPath } from "../result/path.js";
import { Context, type Notes } from "./context.js";
import { type Place, pathOf } from "./place.js";
import { report, stopIfFailingFast } from "./report.js";
import type { Run } from "./run.js";

/** What one validator said: passed, failed, or failed with notes. */
export type Outcome = boolean | Notes;

/** A constraint that has to be reported. */
export type Finding = readonly [Check, Notes?];

export function crash(code: string, path: Path, cause: unknown): never {
  return validatorFault(code, path, "threw an error", { cause });
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function";

/** A promise that nobody awaits must not reject unhandled. */
export function refusePromise(code: string, path: Path, promise: PromiseLike<unknown>, mend: string): never {
  promise.then(undefined, () => {});
  return validatorFault(code, path, `returned a promise: ${mend}`);
}

/** Holds a validator to its contract. */
function outcomeOf({ code }: Check, result: unknown, notes: Notes | undefined, path: Path): Outcome {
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
  return (result === true && !notes) || outcomeOf(check, result, notes, pathOf(up, key));
}

/** Calls a check's own validator, which is sync. */
export function call(run: Run, check: Check, value: unknown, up: Place | undefined, key: Key): Outcome {
  const { test, takesContext } = check.validator as NonNullable<Check["validator"]>;
  const context = takesContext ? new Context(run, up, key) : undefined;
  let result: unknown;
  try {
    result = test(value, context);
  } catch (error) {
    crash(check.code, pathOf(up, key), error);
  }
  return outcomeAt(check, result, context?.notes, up, key);
}

/**
 * Works out a composed constraint from its validators' outcomes. If `ask` has no outcome yet for an async
 * validator, that validator's check is returned, and the caller tries again once it has answered.
 */
export function judge(check: Check, ask: (check: Check) => Outcome | undefined): Finding[] | Check {
  const { composition, single } = check;
  let findings: Finding[] = [];
  for (const part of check.parts) {
    const found = judge(part, ask);
    if (!Array.isArray(found)) return found;
    if (found.length === 0 && composition !== "all") {
      findings = composition === "none" ? [[check]] : [];
      break;
    }
    if (composition !== "none") findings.push(...found);
    if (single && composition === "all" && found.length > 0) break;
  }
  if (findings.length > 0 && (single || composition === "none")) return [[check]];
  const own = !check.validator || ask(check);
  if (own === undefined) return check;
  return own === true ? findings : [...findings, own ? [check, own] : [check]];
}

function reportFinding(run: Run, check: Check, notes: Notes | undefined, value: unknown, path: Path): void {
  if (!notes?.noDefault)
    report(run, check, check.path.length ? [...path, ...check.path] : path, value, notes?.parameters);
  if (notes === undefined) return;
  for (const { code, message, parameters, path: below } of notes.added) {
    const rule =
      code || message
        ? { ...check, code: code ?? check.code, template: message ?? check.template, catalog: undefined }
        : check;
    const merged = (parameters || notes.parameters) && { ...notes.parameters, ...parameters };
    report(run, rule, [...path, ...check.path, ...toPath(below)], value, merged);
  }
}

export function reportFindings(
  run: Run,
  findings: readonly Finding[],
  value: unknown,
  up: Place | undefined,
  key: Key,
) {
  for (const [check, notes] of findings) reportFinding(run, check, notes, value, pathOf(up, key));
  stopIfFailingFast(run);
}

/** What generated code calls when a validator did anything but return true. */
export function conclude(
  run: Run,
  check: Check,
  result: unknown,
  notes: Notes | undefined,
  value: unknown,
  path: Path,
) {
  if ((result !== false || notes !== undefined) && outcomeOf(check, result, notes, path) === true) return;
  reportFinding(run, check, notes, value, path);
  stopIfFailingFast(run);
}
