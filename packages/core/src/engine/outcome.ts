import type { Run } from "../model/run.js";
import type { Result, Violation } from "../result/violation.js";
import { ENOUGH_ERRORS, reportLimit, TOO_MUCH_INPUT } from "./report.js";

const NO_VIOLATIONS: readonly Violation[] = Object.freeze([]);

/** Takes in what ended a run early, or throws it on. */
export function endEarly(run: Run, thrown: unknown): void {
  // A `depth` limit that is set higher than the call stack reaches.
  if (thrown instanceof RangeError && thrown.message.includes("call stack")) reportLimit(run, "depth", []);
  else if (thrown !== ENOUGH_ERRORS && thrown !== TOO_MUCH_INPUT) throw thrown;
}

/** The result of a run that has no slots left among its entries. */
export function resultOf(run: Run, output: unknown): Result<unknown> {
  const violations = (run.entries ?? NO_VIOLATIONS) as readonly Violation[];
  if (run.errors === 0) return { valid: true, value: output, violations };
  return { valid: false, violations: run.limitViolation ? [...violations, run.limitViolation] : violations };
}
