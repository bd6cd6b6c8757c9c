import type { Check } from "../plan/checks.js";
import type { Lane } from "../plan/lanes.js";
import type { Key } from "../result/path.js";
import type { Outcome } from "./call.js";
import type { Place } from "./place.js";
import { append } from "./report.js";
import type { Entry, Run, Staging } from "./run.js";

/** Work that the walk leaves for later. It keeps its place among the violations, so that their order is stable. */
export class Slot {
  readonly entries: Entry[] = [];
  readonly lanes: readonly Lane[];
  value: unknown;
  readonly up: Place | undefined;
  readonly key: Key;

  constructor(run: Run, value: unknown, up: Place | undefined, key: Key) {
    this.lanes = (run.staging as Staging).lanes;
    this.value = value;
    this.up = up;
    this.key = key;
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
      run.entries = entries;
    }
  }
}

/** A deferred check of one value. */
export class Task extends Slot {
  readonly check: Check;
  /** What its validators have said so far, so that none is asked twice. */
  outcomes: Map<Check, Outcome> | undefined;
  /** The async validator that it is waiting for. */
  awaited: Check | undefined;
  started = false;

  constructor(run: Run, check: Check, value: unknown, up: Place | undefined, key: Key) {
    super(run, value, up, key);
    this.check = check;
  }
}

/** Stands in the output for the value of an async `fromStandard`. */
export class Pending extends Slot {
  /** Asks the wrapped schema, and gives a function that takes its answer in. */
  ask!: () => Promise<() => void>;
  /** The constraints on the value, to run if it is accepted. */
  readonly followers: (() => void)[] = [];
}

/** The entries, with each slot followed by its own. */
export const flatten = (entries: readonly Entry[] = []): Entry[] =>
  entries.flatMap((entry) => (entry instanceof Slot ? [entry, ...flatten(entry.entries)] : entry));
