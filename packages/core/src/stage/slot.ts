import type { Place } from "../engine/place.js";
import { append, reserve } from "../engine/report.js";
import type { Entry, Run, Staging } from "../engine/run.js";
import type { Outcome } from "../extended/call.js";
import type { Check } from "../plan/check.js";
import type { Lane } from "../plan/lanes.js";
import type { Plan } from "../plan/plan.js";
import type { Key } from "../result/path.js";
import type { StandardResult } from "../schema/standard.js";

/** Work that the walk leaves for later. It keeps its place among the violations, so that their order is stable. */
export class Slot {
  // An input can hold a million slots, so their lists are made only on use.
  entries: Entry[] | undefined = undefined;
  readonly lanes: readonly Lane[];
  value: unknown;
  readonly up: Place | undefined;
  readonly key: Key;

  constructor(run: Run, value: unknown, up: Place | undefined, key: Key) {
    this.lanes = (run.staging as Staging).lanes;
    this.value = value;
    this.up = up;
    this.key = key;
    reserve(run, 1, up, key);
    append(run, this);
  }

  /** Runs `action` as if the walk were still here. */
  resume(run: Run, action: () => void): void {
    const { entries } = run;
    (run.staging as Staging).lanes = this.lanes;
    run.entries = this.entries;
    try {
      action();
    } finally {
      this.entries = run.entries;
      run.entries = entries;
    }
  }
}

/** A deferred check of one value. */
export class Task extends Slot {
  readonly check: Check;
  /** What the validators of a composed check have said so far, so that none is asked twice. */
  outcomes: Map<Check, Outcome> | undefined = undefined;
  /** The async validator that it is waiting for, and then its answer. Null until the task has been started. */
  awaited: Check | null = null;
  answer: Outcome | undefined = undefined;

  constructor(run: Run, check: Check, value: unknown, up: Place | undefined, key: Key) {
    super(run, value, up, key);
    this.check = check;
  }
}

/** Stands in the output for the value of an async `fromStandard`. */
export class Pending extends Slot {
  readonly plan: Plan;
  answer: StandardResult<unknown> | undefined = undefined;
  /** The constraints on the value, to run if it is accepted. */
  followers: readonly (() => void)[] | undefined = undefined;

  constructor(run: Run, plan: Plan, value: unknown, up: Place | undefined, key: Key) {
    super(run, value, up, key);
    this.plan = plan;
  }
}

/** The entries that `keep` selects, with each slot's own in its place. */
export function flatten<T extends Entry>(
  entries: readonly Entry[] | undefined,
  keep: (entry: Entry) => entry is T,
  into: T[] = [],
): T[] {
  for (const entry of entries ?? []) {
    if (keep(entry)) into.push(entry);
    if (entry instanceof Slot && entry.entries) flatten(entry.entries, keep, into);
  }
  return into;
}
