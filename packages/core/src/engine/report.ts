import { render } from "../message/render.js";
import { type Container, type Parent, pathOf } from "../model/container.js";
import { engineRule, type Rule } from "../model/rule.js";
import type { Entry, Run } from "../model/run.js";
import { type Key, type Path, startsWith } from "../result/path.js";
import { type Attributes, type Severity, type Violation, violationOf } from "../result/violation.js";

/** Thrown to end a run, or a union's trial of a member, after the last violation that it may report. */
export const ENOUGH_ERRORS = Symbol.for("proviso.enoughErrors");
/** Thrown to end a run whose input is too deep or too large. */
export const TOO_MUCH_INPUT = Symbol.for("proviso.tooMuchInput");

function violationFor(run: Run, rule: Rule, path: Path, value: unknown, parameters?: Attributes): Violation {
  run.catalog ??= run.settings.catalogs.select(run.options.locale as string);
  const { catalog, root, titleAt } = run;
  const known = parameters ? undefined : rule.lastCatalog === catalog ? rule.lastMessage : catalog.rendered.get(rule);
  const onWorded = run.options["~onWorded"];
  if (known !== undefined && !onWorded) {
    rule.lastCatalog = catalog;
    rule.lastMessage = known;
    return violationOf(rule, path, known, value);
  }
  const subject = { value, path, parameters, title: () => titleAt(root, path) };
  const violation = violationOf(rule, path, known ?? render(catalog, rule, subject), value);
  onWorded?.(violation, (other) => render(other, rule, subject));
  return violation;
}

/** A list of one with room for four. V8 would make room for 17 on the next push, which costs as much as a violation. */
function listOf<T>(item: T): T[] {
  const list = [item, item, item, item];
  list.pop();
  list.pop();
  list.pop();
  return list;
}

export function append(run: Run, entry: Entry): void {
  if (run.entries === undefined) run.entries = listOf(entry);
  else run.entries.push(entry);
}

/** Tells the work after the walk, if there is any, about an error. */
export function recordFailure({ deferred }: Run, rule: Rule, path: Path): void {
  deferred?.failures.push({ rule, path, activeGroups: deferred.activeGroups });
}

/** Counts a violation against the limit on their number. False for a warning too many; an error too many ends the run. */
export function hasRoomFor(run: Run, severity: Severity): boolean {
  const most = run.settings.limits.violations;
  if (severity === "warning") return run.warnings++ < most;
  if (run.errors++ < most) return true;
  reportLimit(run, "violations", []);
  throw ENOUGH_ERRORS;
}

export function report(run: Run, rule: Rule, path: Path, value: unknown, parameters?: Attributes): void {
  if (!hasRoomFor(run, rule.severity)) return;
  if (rule.severity === "error") recordFailure(run, rule, path);
  append(run, violationFor(run, rule, path, value, parameters));
}

/** Called once a constraint has reported all that it has to. */
export function stopIfFailingFast(run: Run): void {
  if (run.options.failFast && run.errors > 0) throw ENOUGH_ERRORS;
}

/** Reports a constraint that has nothing more to say. The usual case is kept small enough for V8 to inline. */
export function refuse(run: Run, rule: Rule, path: Path, value: unknown): void {
  if (run.errors < run.errorsOnlyListed && rule.lastCatalog === run.catalog && rule.severity === "error") {
    run.errors++;
    append(run, violationOf(rule, path, rule.lastMessage, value));
  } else {
    report(run, rule, path, value);
    stopIfFailingFast(run);
  }
}

/** Keeps the constraints on the containers around this path from being shown its value. */
export function markMistyped(run: Run, path: Path, isWrongInput = true): void {
  const mark = { path, isWrongInput };
  if (run.mistyped === undefined) run.mistyped = listOf(mark);
  else run.mistyped.push(mark);
  run.mistypedCount = run.mistyped.length;
}

/** Marks a value whose transform did not run. It is hidden from what comes after, but has no wrong type itself. */
export function markWithoutOutput(run: Run, parent: Parent, key: Key): void {
  markMistyped(run, pathOf(parent, key), false);
}

/** Whether the value at this path, or one inside it, is marked. */
export const holdsMistyped = (run: Run, path: Path): boolean =>
  !!run.mistyped?.some((mark) => startsWith(mark.path, path));

/** Reports a value that constraints must not be shown. */
export function refuseType(run: Run, rule: Rule, path: Path, value: unknown): void {
  markMistyped(run, path);
  refuse(run, rule, path, value);
}

export function reportLimit(run: Run, limit: "depth" | "values" | "violations", path: Path): void {
  const rule = engineRule("limit", limit, { limit, max: run.settings.limits[limit] });
  run.errors++;
  run.limitViolation = violationFor(run, rule, path, undefined);
}

/** Ends a run that has gone past its limit on values or on depth. */
export function stopAtLimit(run: Run, parent: Parent, key: Key): never {
  reportLimit(run, run.valuesLeft < 0 ? "values" : "depth", pathOf(parent, key));
  throw TOO_MUCH_INPUT;
}

/** Counts the values in a container against the run's limits, before any is looked at. */
export function countValues(run: Run, container: Container, count: number): void {
  run.valuesLeft -= count;
  if (run.valuesLeft < 0 || container.depth >= run.maxDepth) stopAtLimit(run, container.parent, container.key);
}

/** Work that is left for later holds memory until then, so it counts as values too. */
export function countDeferredWork(run: Run, count: number, parent: Parent, key: Key): void {
  run.valuesLeft -= count;
  if (run.valuesLeft < 0) stopAtLimit(run, parent, key);
}
