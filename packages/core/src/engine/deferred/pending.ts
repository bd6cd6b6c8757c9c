import type { DeferredState, Run } from "../../model/run.js";
import { applyChecks } from "../apply.js";
import type { Job } from "./jobs.js";
import { Pending } from "./slot.js";

/** `applyChecks` for an output that is a stand-in, or may hold some. */
export const applyChecksOnceAnswered: typeof applyChecks = (run, plan, output, parent, key, mistypedBefore) => {
  const deferred = run.deferred as DeferredState;
  const { valueKind, type } = plan.node;
  if (valueKind && type !== "variant") deferred.unfinished.push(output);
  if (!(output instanceof Pending)) applyChecks(run, plan, output, parent, key, mistypedBefore);
  else if (plan.uses.length > 0) {
    const { activeGroups } = deferred;
    const follow = () => {
      deferred.activeGroups = activeGroups;
      applyChecks(run, plan, output.value, parent, key, run.mistypedCount);
    };
    output.followers = [...(output.followers ?? []), follow];
  }
};

/** The jobs that ask async schemas. */
export function* jobsToAsk(pendings: readonly Pending[]): Generator<Job> {
  for (const pending of pendings) {
    yield async () => {
      pending.answer = await pending.schema.ask(pending.value, pending.parent, pending.key);
      return pending.answer.issues ? 1 : 0;
    };
  }
}

/** Takes an answer in. There is none if earlier ones were enough to end the run. */
export function takeAnswer(run: Run, pending: Pending): void {
  const { schema, answer, value, parent, key, followers = [] } = pending;
  if (!answer) return;
  pending.value = schema.accept(run, answer, value, parent, key);
  if (!answer.issues) for (const follow of followers) follow();
}

/** Replaces the stand-ins for async values in an output. */
export function fillIn(output: unknown): void {
  const settled = (item: unknown) => (item instanceof Pending ? item.value : item);
  if (output instanceof Map || output instanceof Set) {
    const entries = [...output.entries()];
    output.clear();
    for (const [key, item] of entries)
      output instanceof Map ? output.set(settled(key), settled(item)) : output.add(settled(item));
    return;
  }
  const fields = output as Record<string, unknown>;
  for (const key of Object.keys(fields)) {
    fields[key] = settled(fields[key]);
    if (fields[key] === undefined && !Array.isArray(output)) delete fields[key];
  }
}
