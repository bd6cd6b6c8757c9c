import type { Check } from "../../model/check.js";
import type { Parent } from "../../model/container.js";
import type { ActiveGroup } from "../../model/group.js";
import type { DeferredState, Entry, Run } from "../../model/run.js";
import type { StandardResult } from "../../model/standard-schema.js";
import type { Key } from "../../result/path.js";
import { append, countDeferredWork } from "../report.js";
import type { Verdict } from "../verdict.js";

/** Work that the walk leaves for later. It keeps its place among the violations, so that their order is stable. */
export class Slot {
  // An input can hold a million slots, so their lists are made only on use.
  entries: Entry[] | undefined = undefined;
  readonly activeGroups: readonly ActiveGroup[];
  value: unknown;
  readonly parent: Parent;
  readonly key: Key;
  /** The value is the key of an entry. */
  declare isAboutKey?: true;

  constructor(run: Run, value: unknown, parent: Parent, key: Key) {
    this.activeGroups = (run.deferred as DeferredState).activeGroups;
    this.value = value;
    this.parent = parent;
    this.key = key;
    countDeferredWork(run, 1, parent, key);
    append(run, this);
  }

  /** Runs `action` as if the walk were still here. */
  resume(run: Run, action: () => void): void {
    const { entries } = run;
    (run.deferred as DeferredState).activeGroups = this.activeGroups;
    run.entries = this.entries;
    try {
      action();
    } finally {
      this.entries = run.entries;
      if (this.isAboutKey) markKeyEntries(run, 0);
      run.entries = entries;
    }
  }
}

/** Marks what has been found since the run had `before` entries as being about a key. */
export function markKeyEntries({ entries = [] }: Run, before: number): void {
  for (let index = before; index < entries.length; index++) {
    const entry = entries[index] as Entry;
    Object.assign(entry, entry instanceof Slot ? { isAboutKey: true } : { key: true });
  }
}

/** A deferred check of one value. */
export class Task extends Slot {
  readonly check: Check;
  /** What the validators of a composed check have said so far, so that none is asked twice. */
  verdicts: Map<Check, Verdict> | undefined = undefined;
  /** The async validator that it is waiting for, and then its answer. Null until the task has been started. */
  awaited: Check | null = null;
  answer: Verdict | undefined = undefined;

  constructor(run: Run, check: Check, value: unknown, parent: Parent, key: Key) {
    super(run, value, parent, key);
    this.check = check;
  }
}

/** Another library's async schema, as the engine uses it. */
export interface AsyncSchema {
  readonly ask: (value: unknown, parent: Parent, key: Key) => Promise<StandardResult<unknown>>;
  /** Reports the answer's issues, or returns its output. */
  readonly accept: (run: Run, answer: StandardResult<unknown>, value: unknown, parent: Parent, key: Key) => unknown;
}

/** Stands in the output for the value of an async schema. */
export class Pending extends Slot {
  readonly schema: AsyncSchema;
  answer: StandardResult<unknown> | undefined = undefined;
  /** The constraints on the value, to run if it is accepted. */
  followers: readonly (() => void)[] | undefined = undefined;

  constructor(run: Run, schema: AsyncSchema, value: unknown, parent: Parent, key: Key) {
    super(run, value, parent, key);
    this.schema = schema;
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
