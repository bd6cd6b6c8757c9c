import type { Check } from "../../model/check.js";
import type { Parent } from "../../model/container.js";
import type { ActiveGroup } from "../../model/group.js";
import type { DeferredState, Entry, Run, Scope } from "../../model/run.js";
import type { Key } from "../../result/path.js";
import { append, countDeferredWork } from "../report.js";
import type { Verdict } from "../verdict.js";

// Not `instanceof`, since a kind's walker may belong to another copy of core.
export const isSlot = (entry: Entry): entry is Slot => "~slot" in entry;
export const isTask = (entry: Entry): entry is Task => (entry as Task)["~slot"] === "task";
/** No JSON can pass for one, since it has a method. */
export const isPending = (value: unknown): value is StandsIn =>
  (value as StandsIn | undefined)?.["~slot"] === "pending" && typeof (value as StandsIn).follow === "function";

/** Work that the walk leaves for later. It keeps its place among the violations, so that their order is stable. */
export class Slot {
  // An input can hold a million slots, so their lists are made only on use.
  entries: Entry[] | undefined = undefined;
  readonly activeGroups: readonly ActiveGroup[];
  scope: Scope | undefined;
  value: unknown;
  readonly parent: Parent;
  readonly key: Key;

  constructor(run: Run, value: unknown, parent: Parent, key: Key) {
    this.activeGroups = (run.deferred as DeferredState).activeGroups;
    this.scope = run.scope;
    this.value = value;
    this.parent = parent;
    this.key = key;
  }

  inScope<T>(action: () => T): T {
    return this.scope ? this.scope(action) : action();
  }

  /** Runs `action` as if the walk were still here. */
  resume(run: Run, action: () => void): void {
    const { entries } = run;
    (run.deferred as DeferredState).activeGroups = this.activeGroups;
    run.entries = this.entries;
    try {
      this.inScope(action);
    } finally {
      this.entries = run.entries;
      run.entries = entries;
    }
  }
}

/** Puts a slot at the run's present place among the violations. */
export function leaveForLater<S extends Slot>(run: Run, slot: S): S {
  countDeferredWork(run, 1, slot.parent, slot.key);
  append(run, slot);
  return slot;
}

/** A deferred check of one value. */
export class Task extends Slot {
  readonly "~slot" = "task";
  readonly check: Check;
  /** For a rule of a patch `value` becomes its view, and this stays the output. */
  readonly output: unknown;
  /** A rule of a patch is first given its `view`, and a condition is then decided. What is left is `ready` to be checked. */
  stage: "view" | "condition" | "ready" | "over";
  /** What the validators of a composed check have said so far, so that none is asked twice. */
  verdicts: Map<Check, Verdict> | undefined = undefined;
  /** The async validator that it is waiting for, and then its answer. Null until the task has been started. */
  awaited: Check | null = null;
  answer: Verdict | undefined = undefined;

  constructor(run: Run, check: Check, value: unknown, parent: Parent, key: Key) {
    super(run, value, parent, key);
    this.check = check;
    this.output = value;
    this.stage = check.patchFields ? "view" : check.condition ? "condition" : "ready";
  }
}

/** Stands in the output for the value of an async schema. */
export interface StandsIn extends Slot {
  readonly "~slot": "pending";
  /** Adds to what is done with the output if the schema accepts the value. */
  follow(run: Run, next: (output: unknown) => unknown): this;
}

/** Goes on with an output: at once or, if it is a stand-in, once its schema has accepted the value. */
export const whenAnswered = (run: Run, output: unknown, next: (output: unknown) => unknown): unknown =>
  isPending(output) ? output.follow(run, next) : next(output);

/** The entries that `keep` selects, with each slot's own in its place. */
export function flatten<T extends Entry>(
  entries: readonly Entry[] | undefined,
  keep: (entry: Entry) => entry is T,
  into: T[] = [],
): T[] {
  for (const entry of entries ?? []) {
    if (keep(entry)) into.push(entry);
    if (isSlot(entry) && entry.entries) flatten(entry.entries, keep, into);
  }
  return into;
}
