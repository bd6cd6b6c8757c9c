import { type Parent, pathOf } from "../../model/container.js";
import type { DeferredState, Entry, Job, Run } from "../../model/run.js";
import type { StandardResult } from "../../model/standard-schema.js";
import type { Key } from "../../result/path.js";
import { kindOf } from "../../value/kind.js";
import { dropUndefined, type Fields, replaceInside } from "../../value/property.js";
import { markMistyped } from "../report.js";
import { guardedIn, isWithin } from "./guards.js";
import { flatten, isPending, leaveForLater, Slot, type StandsIn, whenAnswered } from "./slot.js";

/** Another library's async schema, as the engine uses it. */
export interface AsyncSchema {
  readonly ask: (value: unknown, parent: Parent, key: Key) => Promise<StandardResult<unknown>>;
  /** Reports the answer's issues, or returns its output. */
  readonly accept: (run: Run, answer: StandardResult<unknown>, value: unknown, parent: Parent, key: Key) => unknown;
}

class Pending extends Slot implements StandsIn {
  readonly "~slot" = "pending";
  readonly schema: AsyncSchema;
  answer: StandardResult<unknown> | undefined = undefined;
  /** Its turn to be asked has come, whether or not it was. */
  hasHadTurn = false;
  /** Each is given what the one before returns. */
  followers: readonly ((output: unknown) => unknown)[] | undefined = undefined;

  constructor(run: Run, schema: AsyncSchema, value: unknown, parent: Parent, key: Key) {
    super(run, value, parent, key);
    this.schema = schema;
  }

  follow(run: Run, next: (output: unknown) => unknown): this {
    const deferred = run.deferred as DeferredState;
    const { activeGroups } = deferred;
    const { scope = (action) => action() } = run;
    const follower = (output: unknown) => {
      deferred.activeGroups = activeGroups;
      return scope(() => whenAnswered(run, output, next));
    };
    this.followers = [...(this.followers ?? []), follower];
    return this;
  }
}

function* jobsToAsk(pendings: readonly Pending[]): Generator<Job> {
  for (const pending of pendings) {
    yield async () => {
      pending.answer = await pending.schema.ask(pending.value, pending.parent, pending.key);
      return pending.answer.issues ? 1 : 0;
    };
  }
}

/** Takes an answer in. There is none if earlier ones were enough to end the run. */
function takeAnswer(run: Run, pending: Pending): void {
  const { schema, answer, value, parent, key, followers = [] } = pending;
  if (!answer) return;
  pending.value = schema.accept(run, answer, value, parent, key);
  if (!answer.issues) for (const follow of followers) pending.value = follow(pending.value);
}

/** What a value has turned out to be, if it is a stand-in. */
const settled = (value: unknown): unknown => (isPending(value) ? settled(value.value) : value);

function fillIn({ unfinished }: DeferredState, output?: unknown): unknown {
  for (const container of unfinished.splice(0) as Fields[]) {
    replaceInside(container, settled);
    if (kindOf(container) === "object") dropUndefined(container);
  }
  return settled(output);
}

const isUnasked = (entry: Entry): entry is Pending => isPending(entry) && !(entry as Pending).hasHadTurn;

/** An answer may leave another schema to ask, so this goes in rounds. */
function* gather(run: Run, deferred: DeferredState): Generator<Iterator<Job>> {
  for (let all = flatten(run.entries, isUnasked); all.length > 0; all = flatten(run.entries, isUnasked)) {
    for (const pending of all) pending.hasHadTurn = true;
    const guarded = guardedIn(run, deferred.failures);
    const heldBack = deferred.heldBack?.(all, deferred.failures);
    const pendings = all.filter((pending) => !isWithin(pending, guarded) && !heldBack?.has(pending));
    // What is not asked about has no value, so no check may be shown it.
    for (const path of guarded) if (all.some((pending) => isWithin(pending, [path]))) markMistyped(run, path);
    for (const { parent, key } of heldBack ?? []) markMistyped(run, pathOf(parent, key));
    yield jobsToAsk(pendings);
    for (const pending of pendings) pending.resume(run, () => takeAnswer(run, pending));
  }
  fillIn(deferred);
}

/** Gives the stand-in for what an async schema will make of a value. */
export function askLater(run: Run, schema: AsyncSchema, value: unknown, parent: Parent, key: Key): StandsIn {
  (run.deferred as DeferredState).answers ??= { gather, fillIn };
  return leaveForLater(run, new Pending(run, schema, value, parent, key));
}
