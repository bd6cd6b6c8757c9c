import type { Plan } from "../plan/plan.js";
import { engineRule } from "../plan/rule.js";
import type { Key } from "../result/path.js";
import type { StandardResult } from "../schema/standard.js";
import { isMissing } from "../value/kind.js";
import { reportMissing } from "./apply.js";
import { crash, isThenable, refusePromise } from "./call.js";
import type { Job } from "./jobs.js";
import { type Place, pathOf } from "./place.js";
import { markMistyped, reportMistyped } from "./report.js";
import type { Run } from "./run.js";
import { Pending } from "./slot.js";
import type { Walker } from "./walk.js";

const issueRule = engineRule("schema");

/** The end of a library's default messages that quotes the rejected value, which must not reach a client. */
const QUOTED_VALUE = new Map([
  ["valibot", /(?<=^Invalid .*)(?: but received|: Received) .*/s],
  ["arktype", / \(was .*/s],
  ["zod", /(?<=^Invalid enum value\. .*), received .*/s],
]);

const standardOf = ({ node }: Plan) => node.standard as NonNullable<Plan["node"]["standard"]>;
const nameOf = (plan: Plan) => `the ${standardOf(plan).vendor} schema`;

function accept(
  run: Run,
  plan: Plan,
  result: StandardResult<unknown>,
  value: unknown,
  up: Place | undefined,
  key: Key,
) {
  if (!result.issues) return result.value;
  const base = pathOf(up, key);
  const quoted = QUOTED_VALUE.get(standardOf(plan).vendor);
  if (isMissing(value)) reportMissing(run, plan, value, up, key);
  else {
    markMistyped(run, base);
    for (const { message, path = [] } of result.issues.length ? result.issues : [{ message: "is not valid" }]) {
      // Array.from, because ArkType's paths are a subclass of Array whose `map` does not work as usual.
      const below = Array.from(path, (step) => (typeof step === "object" ? step.key : step));
      const template = (quoted ? message.replace(quoted, "") : message).replace(/[\\{}]/g, "\\$&");
      const keys = below.map((step) => (typeof step === "number" ? step : String(step)));
      reportMistyped(run, { ...issueRule, template }, [...base, ...keys], value);
    }
  }
  return value;
}

/** Hands the value to another library's schema. Its issues count as wrong types: constraints never see the value. */
export function wrappedWalker(plan: Plan): Walker {
  const standard = standardOf(plan);
  const code = nameOf(plan);
  if (plan.node.async) return (value, run, up, key) => new Pending(run, plan, value, up, key);
  return (value, run, up, key) => {
    let result: unknown;
    try {
      result = standard.validate(value);
    } catch (error) {
      crash(code, pathOf(up, key), error);
    }
    if (isThenable(result)) refusePromise(code, pathOf(up, key), result, "use fromStandard(schema).async()");
    return accept(run, plan, result as StandardResult<unknown>, value, up, key);
  };
}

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
