import type { Parent } from "../model/container.js";
import type { Entry, Failure, Mistyped, Run, Walker } from "../model/run.js";
import type { Key } from "../result/path.js";
import type { Violation } from "../result/violation.js";
import { isSlot } from "./deferred/slot.js";
import { append, ENOUGH_ERRORS, hasRoomFor, markMistyped, stopAtLimit } from "./report.js";

/** What a walk found, held apart from the run. It does not depend on what the run had found before. */
export interface Trial {
  readonly output: unknown;
  readonly hasFailed: boolean;
  readonly entries: readonly Entry[] | undefined;
  readonly mistyped: readonly Mistyped[] | undefined;
  readonly failures: readonly Failure[] | undefined;
  /** How many it counted. */
  readonly values: number;
  /** It was cut short, by `failFast` or at the limit of violations. */
  readonly endedBy: "failFast" | "limit" | undefined;
}

/** A value counts once, however many members try it. So that the work stays bounded, tries have this multiple of the limit. */
const TRIES_PER_VALUE = 4;

/** Walks as if nothing had been found so far, and then leaves the run as it was. */
export function attempt(walker: { readonly walk: Walker }, value: unknown, run: Run, parent: Parent, key: Key): Trial {
  const { entries, mistyped, mistypedCount, errors, warnings, valuesLeft } = run;
  const failuresBefore = run.deferred?.failures.length ?? 0;
  if (run.valuesRetried > TRIES_PER_VALUE * run.settings.limits.values) {
    run.valuesLeft = -1;
    stopAtLimit(run, parent, key);
  }
  run.entries = run.mistyped = undefined;
  run.errors = run.warnings = run.mistypedCount = 0;
  let trial: Trial | undefined;
  try {
    let output: unknown;
    let endedBy: Trial["endedBy"];
    try {
      output = walker.walk(value, run, parent, key);
    } catch (error) {
      if (error !== ENOUGH_ERRORS) throw error;
      endedBy = run.limitViolation ? "limit" : "failFast";
      run.limitViolation = undefined;
    }
    const failures = run.deferred?.failures.splice(failuresBefore);
    const values = valuesLeft - run.valuesLeft;
    trial = {
      output,
      hasFailed: run.errors > 0,
      entries: run.entries,
      mistyped: run.mistyped,
      failures,
      values,
      endedBy,
    };
    run.valuesLeft = valuesLeft;
    run.valuesRetried += values;
    return trial;
  } finally {
    // Without a trial the run is ending, and a limit that ends it stays an error.
    run.errors = trial ? errors : errors + run.errors;
    run.entries = entries;
    run.mistyped = mistyped;
    run.mistypedCount = mistypedCount;
    run.warnings = warnings;
  }
}

/** Counts the values that a trial has walked as the run's. */
export function countTrial(run: Run, values: number, parent: Parent, key: Key): void {
  run.valuesRetried -= values;
  run.valuesLeft -= values;
  if (run.valuesLeft < 0) stopAtLimit(run, parent, key);
}

/** Makes a trial's findings the run's, and returns its output. */
export function adopt(run: Run, trial: Trial, parent: Parent, key: Key): unknown {
  countTrial(run, trial.values, parent, key);
  for (const { path, isWrongInput } of trial.mistyped ?? []) markMistyped(run, path, isWrongInput);
  for (const failure of trial.failures ?? []) run.deferred?.failures.push(failure);
  for (const entry of trial.entries ?? []) {
    if (isSlot(entry) || hasRoomFor(run, (entry as Violation).severity)) append(run, entry);
  }
  if (trial.endedBy === "limit") hasRoomFor(run, "error");
  if (trial.endedBy) throw ENOUGH_ERRORS;
  return trial.output;
}
