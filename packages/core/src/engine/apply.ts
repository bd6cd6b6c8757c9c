import type { Check } from "../plan/checks.js";
import type { Plan } from "../plan/plan.js";
import { engineRule } from "../plan/rule.js";
import type { Key, Path } from "../result/path.js";
import { isMissing, kindOf } from "../value/kind.js";
import { type Fields, read, write } from "../value/property.js";
import { parseDateTime } from "../value/rfc3339.js";
import { call, type Finding, judge, reportFindings } from "./call.js";
import { depthOf, type Place, pathOf } from "./place.js";
import { markMistyped, report, reportMistyped, stopIfFailingFast } from "./report.js";
import type { Run, Staging } from "./run.js";
import { Pending, Task } from "./slot.js";

export const required = engineRule("required");
const notNullable = engineRule("required", "null");
const noOffset = engineRule("type", "offset", { expected: "date" });

/** Whether `path`, which is at or below a value `depth` deep, is in what a check on that value reads. */
export const isRead = (path: Path, depth: number, reads: Check["reads"]): boolean =>
  !reads || path.length === depth || reads.includes(path[depth] as string);

/** Whether a check would be shown one of the wrong types found since `mark`. */
export function seesWrongType(run: Run, mark: number, depth: number, check: Pick<Check, "reads">): boolean {
  return (run.wrong ?? []).some((path, index) => index >= mark && isRead(path, depth, check.reads));
}

/**
 * What a check is shown. A rule of a patch is skipped (undefined) until one of its fields is sent, and sees the
 * defaults of the others, since its validator counts on them.
 */
export function subjectOf(run: Run, { patch }: Check, value: unknown): { value: unknown } | undefined {
  if (!patch) return { value };
  const absent = patch.fields.filter((field) => read(value as Fields, field) === undefined);
  if (absent.length === patch.fields.length) return undefined;
  const view = { ...(value as Fields) };
  for (const field of absent) {
    const whole = patch.plan.wholes[patch.plan.node.keys.indexOf(field)];
    if (whole?.node.fallback) write(view, field, whole.walk(undefined, run, undefined, 0));
  }
  return { value: view };
}

export function applyCheck(run: Run, check: Check, value: unknown, up: Place | undefined, key: Key): void {
  if (check.deferred) new Task(run, check, value, up, key);
  else if (check.parts.length === 0 && !check.patch) {
    const outcome = call(run, check, value, up, key);
    if (outcome !== true) reportFindings(run, [outcome ? [check, outcome] : [check]], value, up, key);
  } else {
    const subject = subjectOf(run, check, value);
    const findings = subject ? judge(check, (part) => call(run, part, subject.value, up, key)) : [];
    reportFindings(run, findings as Finding[], value, up, key);
  }
}

/** Runs a plan's constraints on its output. `mark` is `run.mistyped` from before the value was walked. */
export function applyChecks(run: Run, plan: Plan, value: unknown, up: Place | undefined, key: Key, mark: number) {
  if (plan.uses.length === 0) return;
  if (plan.waits && value instanceof Pending) {
    const staging = run.staging as Staging;
    const { lanes } = staging;
    const follow = () => {
      staging.lanes = lanes;
      applyChecks(run, plan, value.value, up, key, run.mistyped);
    };
    value.followers = [...(value.followers ?? []), follow];
    return;
  }
  const checks = plan.checks[isMissing(value) ? "null" : (plan.kind ?? kindOf(value))];
  if (!checks) {
    // Unless the value itself has been reported as mistyped already.
    if (!seesWrongType(run, mark, depthOf(up), { reads: [] })) {
      reportMistyped(run, plan.typeRule, pathOf(up, key), value);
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
  report(run, mayBeLeftOut ? notNullable : required, path, value);
  stopIfFailingFast(run);
}

export const admits = ({ node }: Plan, value: null | undefined): boolean =>
  !!(value === null ? node.nullable : node.optional);

const isLocalTime = (text: string) => ["Z", ":00Z"].some((end) => !Number.isNaN(parseDateTime(text + end)));

/** Handles a value that failed the plan's type test, which null and undefined always do. */
export function mismatch(run: Run, plan: Plan, value: unknown, up: Place | undefined, key: Key): void {
  if (!isMissing(value)) {
    const lacksOffset = plan.node.type === "date" && typeof value === "string" && isLocalTime(value);
    reportMistyped(run, lacksOffset ? noOffset : plan.typeRule, pathOf(up, key), value);
  } else if (!admits(plan, value)) reportMissing(run, plan, value, up, key);
  else if (value === null || !plan.node.whole) applyChecks(run, plan, value, up, key, run.mistyped);
}
