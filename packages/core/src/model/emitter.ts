import type { Code, Piece, Variable } from "./code.js";

/** What a schema kind writes its part of a generated walk with. The variable `run` is always in scope. */
export interface Emitter<Plan> {
  /** Holds the value as it was sent. The kind's code leaves the output in it. */
  readonly value: Variable;
  /** The value's position, as the arguments `parent, key`. */
  readonly position: () => Code;
  readonly path: () => Code;
  /** The value as a `Container`. */
  readonly container: () => Code;
  /** Counts this many values against the run's limit. It comes before any of them is looked at. */
  readonly count: (values: Piece) => Code;
  /** Checks the value at `key`, which `variable` holds, and leaves its output there. */
  readonly child: (plan: Plan, variable: Variable, key: Piece) => Code;
  /** Hands the value itself to another plan. With `hasItsType`, that plan's type test is known to pass. */
  readonly member: (plan: Plan, hasItsType?: boolean) => Code;
  /** Whether a value has a plan's type, without a look inside. */
  readonly fits: (plan: Plan, value: Piece) => Code;
}
