import { render } from "../message/render.js";
import { engineRule, type Rule } from "../plan/rule.js";
import type { Key, Path } from "../result/path.js";
import { type Attributes, violationOf } from "../result/violation.js";
import { type Place, pathOf } from "./place.js";
import type { Entry, Run } from "./run.js";

/** Thrown to end a run, or a union's trial of a member, after the last violation that it may report. */
export const ENOUGH = Symbol();
/** Thrown to end a run whose input is too deep or too large. */
export const EXHAUSTED = Symbol();

function messageOf(run: Run, rule: Rule, value: unknown, parameters: Attributes | undefined): string {
  run.catalog ??= run.settings.catalogs.select(run.options.locale as string);
  const { catalog } = run;
  if (parameters === undefined && rule.catalog === catalog) return rule.text;
  const text = parameters ? undefined : catalog.rendered.get(rule);
  if (text === undefined) return render(catalog, rule, value, parameters);
  rule.catalog = catalog;
  rule.text = text;
  return text;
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

/** Records a violation, from either walker, within the limit on their number. */
export function report(run: Run, rule: Rule, path: Path, value: unknown, parameters?: Attributes): void {
  const max = run.settings.limits.violations;
  if (rule.severity === "warning") {
    if (run.warnings++ >= max) return;
  } else if (run.errors++ >= max) {
    recordLimit(run, "violations", []);
    throw ENOUGH;
  } else run.staging?.failures.push({ rule, path, lanes: run.staging.lanes });
  append(run, violationOf(rule, path, messageOf(run, rule, value, parameters), value));
}

/** Called once a constraint has reported all that it has to. */
export function stopIfFailingFast(run: Run): void {
  if (run.options.failFast && run.errors > 0) throw ENOUGH;
}

/** Reports a constraint that has nothing more to say. The usual case is kept small enough for V8 to inline. */
export function refuse(run: Run, rule: Rule, path: Path, value: unknown): void {
  if (run.errors < run.room && rule.catalog === run.catalog && rule.severity === "error") {
    run.errors++;
    append(run, violationOf(rule, path, rule.text, value));
  } else {
    report(run, rule, path, value);
    stopIfFailingFast(run);
  }
}

export function recordLimit(run: Run, limit: "depth" | "values" | "violations", path: Path): void {
  const rule = engineRule("limit", limit, { limit, max: run.settings.limits[limit] });
  run.errors++;
  run.limit = violationOf(rule, path, messageOf(run, rule, undefined, undefined), undefined);
}

export function exhaust(run: Run, up: Place | undefined, key: Key): never {
  recordLimit(run, run.values < 0 ? "values" : "depth", pathOf(up, key));
  throw EXHAUSTED;
}

/** Charges for the values in a container before any is looked at. */
export function spend(run: Run, place: Place, count: number): void {
  run.values -= count;
  if (run.values < 0 || place.depth >= run.maxDepth) exhaust(run, place.up, place.key);
}

/** Work that is left for later holds memory until then, so it counts as values too. */
export function reserve(run: Run, count: number, up: Place | undefined, key: Key): void {
  run.values -= count;
  if (run.values < 0) exhaust(run, up, key);
}

export function markMistyped(run: Run, path: Path): void {
  if (run.wrong === undefined) run.wrong = listOf(path);
  else run.wrong.push(path);
  run.mistyped = run.wrong.length;
}

/** Reports a value that constraints must not be shown. */
export function reportMistyped(run: Run, rule: Rule, path: Path, value: unknown): void {
  markMistyped(run, path);
  refuse(run, rule, path, value);
}
