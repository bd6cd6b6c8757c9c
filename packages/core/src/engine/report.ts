import { render } from "../message/render.js";
import { engineRule, type Rule } from "../plan/rule.js";
import type { Key, Path } from "../result/path.js";
import { type Attributes, ReportedViolation } from "../result/violation.js";
import { type Place, pathOf } from "./place.js";
import type { Entry, Run } from "./run.js";

/** Thrown to end a run, or a union's trial of a member, after the last violation that it may report. */
export const ENOUGH = Symbol();
/** Thrown to end a run whose input is too deep or too large. */
export const EXHAUSTED = Symbol();

function messageOf(run: Run, rule: Rule, value: unknown, parameters: Attributes | undefined): string {
  if (run.catalog === undefined) {
    const { locale } = run.options;
    const { catalogs } = run.settings;
    run.catalog = typeof locale === "string" ? catalogs.select(locale) : catalogs.standard;
  }
  const { catalog } = run;
  if (parameters === undefined && rule.catalog === catalog) return rule.text;
  const text = parameters ? undefined : catalog.rendered.get(rule);
  if (text === undefined) return render(catalog, rule, value, parameters);
  rule.catalog = catalog;
  rule.text = text;
  return text;
}

export function append(run: Run, entry: Entry): void {
  if (run.entries === undefined) run.entries = [entry];
  else run.entries.push(entry);
}

/** Every violation, from either walker, is made here. */
export function report(run: Run, rule: Rule, path: Path, value: unknown, parameters?: Attributes): void {
  const max = run.settings.limits.violations;
  if (rule.severity === "warning") {
    if (run.warnings++ >= max) return;
  } else if (run.errors++ >= max) {
    recordLimit(run, "violations", []);
    throw ENOUGH;
  } else run.staging?.failures.push({ rule, path, lanes: run.staging.lanes });
  append(run, new ReportedViolation(rule, path, messageOf(run, rule, value, parameters), value));
}

/** Called once a constraint has reported all that it has to. */
export function stopIfFailingFast(run: Run): void {
  if (run.options.failFast && run.errors > 0) throw ENOUGH;
}

/** Reports a constraint that has nothing more to say. */
export function refuse(run: Run, rule: Rule, path: Path, value: unknown): void {
  report(run, rule, path, value);
  stopIfFailingFast(run);
}

export function recordLimit(run: Run, limit: "depth" | "values" | "violations", path: Path): void {
  const rule = engineRule("limit", limit, { limit, max: run.settings.limits[limit] });
  run.errors++;
  run.limit = new ReportedViolation(rule, path, messageOf(run, rule, undefined, undefined), undefined);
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
  run.wrong ??= [];
  run.mistyped = run.wrong.push(path);
}

/** Reports a value that constraints must not be shown. */
export function reportMistyped(run: Run, rule: Rule, path: Path, value: unknown): void {
  markMistyped(run, path);
  refuse(run, rule, path, value);
}
