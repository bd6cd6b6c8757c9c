// Generated code holds only the path of a value that passes. Here the closures take over wherever it has left that path.
import { validatorThrew } from "../errors.js";
import type { Check } from "../model/check.js";
import { containerAt, type Parent, pathOf } from "../model/container.js";
import type { Plan } from "../model/node.js";
import type { Run } from "../model/run.js";
import type { Key } from "../result/path.js";
import { applyCheck } from "./apply.js";
import type { Context } from "./context.js";
import { handleMismatch } from "./mismatch.js";
import { reportResult, verdictOf } from "./verdict.js";

/** The validator of `asked`, which is the check or one of its parts, gave an answer that does not let the check pass. */
export function resumeCheck(
  run: Run,
  check: Check,
  value: unknown,
  parent: Parent,
  key: Key,
  asked: Check,
  answer: unknown,
  context?: Context,
): void {
  const path = pathOf(parent, key);
  // An answer that is neither true nor false is that part's fault.
  if (asked !== check) verdictOf(asked.rule, path, answer);
  const notes = asked.validator?.takesContext ? context?.notes : undefined;
  reportResult(run, check.rule, path, value, asked === check && answer, notes);
}

/**
 * A plain value has the wrong type, or `asked` did not let it pass. No validator is asked a second time. The value is at the
 * position `outerParent, outerKey` or, if the `holder` is there, at its `innerKey`.
 */
export function resumeValue(
  run: Run,
  plan: Plan,
  value: unknown,
  outerParent: Parent,
  outerKey: Key,
  holder: unknown,
  innerKey: Key | undefined,
  asked?: Check,
  answer?: unknown,
  context?: Context,
): void {
  const parent = innerKey === undefined ? outerParent : containerAt(outerParent, outerKey, holder);
  const key = innerKey ?? outerKey;
  if (asked === undefined) {
    handleMismatch(run, plan, value, parent, key);
    return;
  }
  const checks = plan.checksOfItsKind as Check[];
  let at = 0;
  while (checks[at] !== asked && !checks[at]?.composed?.parts.includes(asked)) at++;
  resumeCheck(run, checks[at] as Check, value, parent, key, asked, answer, context);
  while (++at < checks.length) applyCheck(run, checks[at] as Check, value, parent, key);
}

/** Throws on what generated code has caught. If a validator was being asked, about the value or its field `at`, it is at fault. */
export function rethrow(
  error: unknown,
  asked: Check | undefined,
  parent: Parent,
  key: Key,
  at: Key | undefined,
): never {
  if (asked === undefined) throw error;
  const path = at === undefined ? pathOf(parent, key) : pathOf(containerAt(parent, key, undefined), at);
  return validatorThrew(asked.rule.code, path, error);
}
