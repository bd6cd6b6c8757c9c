import type { Check } from "../model/check.js";
import { depthBelow, type Parent, pathOf } from "../model/container.js";
import type { Plan } from "../model/node.js";
import type { Run } from "../model/run.js";
import type { Key, Path } from "../result/path.js";
import { isMissing, kindOf } from "../value/kind.js";
import { judge } from "./composition.js";
import { applyConsequences } from "./condition.js";
import { Task } from "./deferred/slot.js";
import { viewOfPatch } from "./patch.js";
import { refuseType } from "./report.js";
import { askValidator, type Finding, reportFindings, reportResult } from "./verdict.js";

/** Whether `path`, which is at or below a value `depth` deep, is in what a check on that value reads. */
export const isRead = (path: Path, depth: number, reads: Check["reads"]): boolean =>
  !reads || path.length === depth || reads.includes(path[depth] as string);

/** Whether a check on a value `depth` deep would be shown a wrong type that was found while walking that value. */
export function seesWrongType(run: Run, mistypedBefore: number, depth: number, check: Pick<Check, "reads">): boolean {
  return (run.mistypedPaths ?? []).some((path, index) => index >= mistypedBefore && isRead(path, depth, check.reads));
}

/** Decides a `when`, and checks its targets if it holds. */
export function applyCondition(run: Run, check: Check, object: unknown, parent: Parent, key: Key): void {
  const holds = askValidator(run, check, object, parent, key) === true;
  if (holds) applyConsequences(run, check.consequences ?? [], object, parent, key);
}

/** Runs a check that takes more than one call of its validator. */
function applyCompound(run: Run, check: Check, value: unknown, parent: Parent, key: Key): void {
  const shown = check.patchFields ? viewOfPatch(run, check, value, parent, key) : value;
  if (check.patchFields && !shown) return;
  if (check.consequences) applyCondition(run, check, shown, parent, key);
  else {
    const findings = judge(check, (part) => askValidator(run, part, shown, parent, key));
    reportFindings(run, findings as Finding[], value, parent, key);
  }
}

/** Runs one check, or leaves it for after the walk. */
export function applyCheck(run: Run, check: Check, value: unknown, parent: Parent, key: Key): void {
  if (check.deferred) new Task(run, check, value, parent, key);
  else if (check.composed || check.patchFields || check.consequences) applyCompound(run, check, value, parent, key);
  else {
    const verdict = askValidator(run, check, value, parent, key);
    if (verdict !== true) reportResult(run, check.rule, pathOf(parent, key), value, false, verdict || undefined);
  }
}

/** Runs a plan's constraints on its output. `mistypedBefore` is the run's count from before the value was walked. */
export function applyChecks(run: Run, plan: Plan, value: unknown, parent: Parent, key: Key, mistypedBefore: number) {
  if (plan.uses.length === 0) return;
  const checks = plan.checks[isMissing(value) ? "null" : (plan.node.valueKind ?? kindOf(value))];
  const depth = depthBelow(parent);
  if (!checks) {
    const isReported = seesWrongType(run, mistypedBefore, depth, { reads: [] });
    if (!isReported) refuseType(run, plan.node.typeRule, pathOf(parent, key), value);
    return;
  }
  for (const check of checks) {
    if (run.mistypedCount === mistypedBefore || !seesWrongType(run, mistypedBefore, depth, check)) {
      applyCheck(run, check, value, parent, key);
    }
  }
}
