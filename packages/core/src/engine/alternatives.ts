import type { Plan } from "../plan/plan.js";
import { engineRule, typeRule } from "../plan/rule.js";
import type { Key } from "../result/path.js";
import { tagsOf } from "../schema/node.js";
import { isMissing } from "../value/kind.js";
import { type Fields, read } from "../value/property.js";
import { admits, required } from "./apply.js";
import { type Place, pathOf, placeOf } from "./place.js";
import { ENOUGH, markMistyped, report, reportMistyped, stopIfFailingFast } from "./report.js";
import type { Run } from "./run.js";
import type { Walker } from "./walk.js";

const noMember = engineRule("union");

/** Whether the value has the plan's type, without a look inside. */
export function fits(plan: Plan, given: unknown): boolean {
  const value = plan.prepare ? plan.prepare(given) : given;
  if (isMissing(value) && admits(plan, value)) return true;
  if (plan.node.type === "union") return plan.children.some((member) => fits(member, value));
  return plan.node.type === "standard" || plan.test(value);
}

/** Walks a member. Unless it passes, what it reported is taken back, and `adopt` can put it in again. */
function attempt(run: Run, member: Plan, value: unknown, up: Place | undefined, key: Key) {
  const { errors, warnings, mistyped } = run;
  const lists = () => [run.entries, run.wrong, run.staging?.failures] as (unknown[] | undefined)[];
  const marks = lists().map((list) => list?.length ?? 0);
  let output: unknown;
  let stopped = false;
  try {
    output = member.walk(value, run, up, key);
  } catch (error) {
    if (error !== ENOUGH) throw error;
    stopped = true;
  }
  if (run.errors === errors) return { output };
  const state = { errors: run.errors, warnings: run.warnings, mistyped: run.mistyped, limit: run.limit };
  const taken = lists().map((list, index) => list?.splice(marks[index] as number));
  Object.assign(run, { errors, warnings, mistyped, limit: undefined });
  const adopt = () => {
    lists().forEach((list, index) => {
      for (const item of taken[index] ?? []) list?.push(item);
    });
    Object.assign(run, state);
    if (stopped) throw ENOUGH;
    return output;
  };
  return { output, adopt, wellTyped: state.mistyped === mistyped };
}

export function unionWalker(plan: Plan): Walker {
  return (value, run, up, key) => {
    const members = plan.children.filter((member) => fits(member, value));
    if (members.length === 1) return members[0]?.walk(value, run, up, key);
    const wellTyped = [];
    for (const member of members) {
      const trial = attempt(run, member, value, up, key);
      if (!trial.adopt) return trial.output;
      if (trial.wellTyped) wellTyped.push(trial);
    }
    const [first, second] = wellTyped;
    if (!first) reportMistyped(run, plan.typeRule, pathOf(up, key), value);
    else if (!second) return first.adopt();
    else {
      report(run, noMember, pathOf(up, key), value);
      stopIfFailingFast(run);
    }
    return first?.output ?? value;
  };
}

export function variantWalker({ node, children }: Plan): Walker {
  const tag = node.keys[0] as string;
  const unknownTag = typeRule({ type: "enum", values: tagsOf(node).flat(), children: [] });
  const tagPlans = children.map((member) => member.children[member.node.keys.indexOf(tag)] as Plan);
  return (value, run, up, key) => {
    const given = read(value as Fields, tag);
    const member = children[tagPlans.findIndex((plan) => fits(plan, given))];
    if (member) return member.walk(value, run, up, key);
    // With no member chosen nothing in the object has been checked, so all of it counts as mistyped.
    markMistyped(run, pathOf(up, key));
    reportMistyped(run, isMissing(given) ? required : unknownTag, pathOf(placeOf(up, key, value), tag), given);
    return value;
  };
}
