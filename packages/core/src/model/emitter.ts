import type { Code, Piece, Variable } from "./code.js";

/** What a schema kind writes its part of a generated walk with. In scope are `run`, `parent`, `key`, and `mistypedBefore`, the run's count so far. */
export interface Emitter<Plan> {
  /** Holds the value as it was sent. The kind's code leaves the output in it. */
  readonly value: Variable;
  /** Declares `container`, the value as a `Container`, and counts this many values in it. It comes before any is looked at. */
  readonly enter: (values: Piece) => Code;
  /** Reads a field, as `read` does. */
  readonly read: (object: Piece, key: string) => Code;
  /** Checks the value at `key` of the container, which `variable` holds, and leaves its output there. */
  readonly child: (plan: Plan, variable: Variable, key: Piece) => Code;
  /** Hands the value itself to another plan. */
  readonly member: (plan: Plan) => Code;
  /** Whether a value has a plan's type, without a look inside. */
  readonly fits: (plan: Plan, value: Piece) => Code;
}
