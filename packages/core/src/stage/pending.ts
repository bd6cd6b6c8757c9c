import { applyChecks } from "../engine/apply.js";
import { pathOf } from "../engine/place.js";
import type { Run, Staging } from "../engine/run.js";
import type { Walker } from "../engine/walk.js";
import { crash } from "../errors.js";
import type { Plan } from "../plan/plan.js";
import { accept, nameOf, standardOf } from "../type/wrapped.js";
import type { Job } from "./jobs.js";
import { Pending } from "./slot.js";

/** Leaves a stand-in where an async wrapped schema's value will go. */
export const standIn =
  (plan: Plan): Walker =>
  (value, run, up, key) =>
    new Pending(run, plan, value, up, key);

/** `applyChecks` for an output that is a stand-in, or may hold some. */
export const finishLater: typeof applyChecks = (run, plan, output, up, key, mark) => {
  const staging = run.staging as Staging;
  const { kind, type } = plan.node;
  if (kind && type !== "variant") staging.unfinished.push(output);
  if (!(output instanceof Pending)) applyChecks(run, plan, output, up, key, mark);
  else if (plan.uses.length > 0) {
    const { lanes } = staging;
    const follow = () => {
      staging.lanes = lanes;
      applyChecks(run, plan, output.value, up, key, run.mistyped);
    };
    output.followers = [...(output.followers ?? []), follow];
  }
};

/** The jobs that ask async wrapped schemas. */
export function* ask(pendings: readonly Pending[]): Generator<Job> {
  for (const pending of pendings) {
    yield async () => {
      try {
        pending.answer = await standardOf(pending.plan).validate(pending.value);
      } catch (error) {
        crash(nameOf(pending.plan), pathOf(pending.up, pending.key), error);
      }
      return pending.answer.issues ? 1 : 0;
    };
  }
}

/** Takes an answer in. There is none if earlier ones were enough to end the run. */
export function takeAnswer(run: Run, pending: Pending): void {
  const { plan, answer, value, up, key, followers = [] } = pending;
  if (!answer) return;
  pending.value = accept(run, plan, answer, value, up, key);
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
