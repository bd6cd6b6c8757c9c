import type { Check } from "../model/check.js";
import { containerAt, depthBelow, type Parent, pathOf } from "../model/container.js";
import type { Plan } from "../model/node.js";
import { wordedBy } from "../model/rule.js";
import type { Run } from "../model/run.js";
import type { Key, Path } from "../result/path.js";
import { isMissing, kindOf } from "../value/kind.js";
import { judge } from "./composition.js";
import { isPending, leaveForLater, Task, whenAnswered } from "./deferred/slot.js";
import { viewOfPatch } from "./patch.js";
import { holdsMistyped, refuseType } from "./report.js";
import { askValidator, type Finding, reportFindings, reportResult } from "./verdict.js";

/** Whether `path`, which is at or below a value `depth` deep, is in what a check on that value reads. */
export const isRead = (path: Path, depth: number, reads: Check["reads"]): boolean =>
  !reads || path.length === depth || reads.includes(path[depth] as string);

/** Whether a check that reads these fields would be shown a wrong type that was found while walking its value. */
function seesWrongType({ mistyped = [] }: Run, mistypedBefore: number, parent: Parent, reads: Check["reads"]): boolean {
  const depth = depthBelow(parent);
  return mistyped.some(({ path }, index) => index >= mistypedBefore && isRead(path, depth, reads));
}

/** Decides a `when` on an object's output, or on what a patch shows of that, and checks its targets if it holds. */
export function applyCondition(
  run: Run,
  check: Check,
  output: unknown,
  shown: unknown,
  parent: Parent,
  key: Key,
): void {
  const holds = askValidator(run, check, shown, parent, key) === true;
  if (holds) check.condition?.applyTargets(run, containerAt(parent, key, output), shown);
}

/** Runs a check that takes more than one call of its validator. */
function applyCompound(run: Run, check: Check, value: unknown, parent: Parent, key: Key): void {
  const shown = check.patchFields ? viewOfPatch(run, check, value, parent, key) : value;
  if (check.patchFields && !shown) return;
  if (check.condition) applyCondition(run, check, value, shown, parent, key);
  else {
    const findings = judge(check, (part) => askValidator(run, part, shown, parent, key));
    reportFindings(run, findings as Finding[], value, parent, key);
  }
}

/** Runs one check, or leaves it for after the walk. */
export function applyCheck(run: Run, check: Check, value: unknown, parent: Parent, key: Key): void {
  if (check.deferred) leaveForLater(run, new Task(run, check, value, parent, key));
  else if (check.composed || check.patchFields || check.condition) applyCompound(run, check, value, parent, key);
  else {
    const verdict = askValidator(run, check, value, parent, key);
    if (verdict !== true) reportResult(run, check.rule, pathOf(parent, key), value, false, verdict || undefined);
  }
}

/** Runs a check on an output, unless it would see a wrong type. `mistypedBefore` is the run's count from before the walk. */
export function applyToOutput(
  run: Run,
  check: Check,
  value: unknown,
  parent: Parent,
  key: Key,
  mistypedBefore: number,
) {
  if (run.mistypedCount === mistypedBefore || !seesWrongType(run, mistypedBefore, parent, check.reads)) {
    applyCheck(run, check, value, parent, key);
  }
}

/** Runs a plan's constraints on its output. */
export function applyChecks(run: Run, plan: Plan, value: unknown, parent: Parent, key: Key, mistypedBefore: number) {
  if (plan.uses.length === 0) return;
  const checks = plan.checks[isMissing(value) ? "null" : (plan.node.valueKind ?? kindOf(value))];
  if (checks) for (const check of checks) applyToOutput(run, check, value, parent, key, mistypedBefore);
  else if (!seesWrongType(run, mistypedBefore, parent, []))
    refuseType(run, wordedBy(plan.node, plan.node.typeRule), pathOf(parent, key), value);
}

/** `applyChecks` for an output that is a stand-in, or may hold some. */
export const applyChecksOnceAnswered: typeof applyChecks = (run, plan, output, parent, key, mistypedBefore) => {
  const { valueKind, type } = plan.node;
  if (valueKind && type !== "variant") run.deferred?.unfinished.push(output);
  if (!isPending(output)) applyChecks(run, plan, output, parent, key, mistypedBefore);
  else if (plan.uses.length > 0) {
    whenAnswered(run, output, (answered) => {
      // An earlier follower may have found that there is no value to show.
      const isHidden = run.mistypedCount > 0 && holdsMistyped(run, pathOf(parent, key));
      if (!isHidden) applyChecks(run, plan, answered, parent, key, run.mistypedCount);
      return answered;
    });
  }
};
