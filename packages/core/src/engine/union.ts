import type { Plan } from "../plan/plan.js";
import { engineRule } from "../plan/rule.js";
import type { Key } from "../result/path.js";
import { isMissing } from "../value/kind.js";
import { type Fields, read } from "../value/property.js";
import { admits } from "./apply.js";
import { type Place, pathOf } from "./place.js";
import { report, reportMistyped, stopIfFailingFast } from "./report.js";
import type { Run } from "./run.js";
import { adopt, attempt, failed, stillHolds, type Trial } from "./trial.js";
import type { Walker } from "./walk.js";

const noMember = engineRule("union");

/** Whether the value has the plan's type, without a look inside. */
export function fits(plan: Plan, given: unknown): boolean {
  const value = plan.prepare ? plan.prepare(given) : given;
  if (isMissing(value) && admits(plan, value)) return true;
  if (plan.node.type === "union") return plan.children.some((member) => fits(member, value));
  return plan.node.type === "standard" || plan.test(value);
}

function fieldsFit({ node, children }: Plan, value: unknown, only: (field: Plan) => unknown): boolean {
  if (node.type !== "object" || isMissing(value) || typeof value !== "object") return true;
  return children.every(
    (field, index) => !only(field) || fits(field, read(value as Fields, node.keys[index] as string)),
  );
}

/** Ways to rule members out without walking them, as long as more than one is left. */
const SIEVES: readonly ((members: Plan[], value: unknown) => Plan[])[] = [
  // Text binding can make a list of anything, and a recursive member would go on doing so.
  (members, value) => {
    const unwrapped = members.filter((member) => isMissing(value) || member.kind !== "array" || member.test(value));
    return unwrapped.length > 0 ? unwrapped : members;
  },
  (members, value) => members.filter((member) => fieldsFit(member, value, ({ node }) => node.values)),
  (members, value) => members.filter((member) => fieldsFit(member, value, () => true)),
];

function choose(
  run: Run,
  plan: Plan,
  members: readonly Plan[],
  value: unknown,
  up: Place | undefined,
  key: Key,
): unknown {
  const wellTyped: Trial[] = [];
  for (const member of members) {
    const trial = attempt(run, () => member.walk(value, run, up, key));
    if (!failed(trial)) return adopt(run, trial);
    if (!trial.found?.mistyped) wellTyped.push(trial);
  }
  const [first, second] = wellTyped;
  if (!first) reportMistyped(run, plan.typeRule, pathOf(up, key), value);
  else if (!second) return adopt(run, first);
  else {
    report(run, noMember, pathOf(up, key), value);
    stopIfFailingFast(run);
  }
  return first?.output ?? value;
}

/** What a union made of an object while an enclosing union was trying its members. */
export interface Choice {
  readonly plan: Plan;
  readonly up: Place | undefined;
  readonly key: Key;
  readonly trial: Trial;
}

function isAt(choice: Choice, up: Place | undefined, key: Key): boolean {
  const [there, here] = [pathOf(choice.up, choice.key), pathOf(up, key)];
  return there.length === here.length && there.every((step, index) => step === here[index]);
}

export function unionWalker(plan: Plan): Walker {
  return (value, run, up, key) => {
    let members = plan.children.filter((member) => fits(member, value));
    for (const sieve of SIEVES) if (members.length > 1) members = sieve(members, value);
    if (members.length === 1) return members[0]?.walk(value, run, up, key);
    const walk = () => choose(run, plan, members, value, up, key);
    if (typeof value !== "object" || members.length === 0) return walk();
    if (!run.choices) {
      run.choices = new Map();
      try {
        return walk();
      } finally {
        run.choices = undefined;
      }
    }
    // Each member of the enclosing union may lead here, which would double the work at each level of a recursion.
    const earlier = run.choices.get(value) ?? [];
    let trial = earlier.find((one) => one.plan === plan && stillHolds(run, one.trial) && isAt(one, up, key))?.trial;
    if (!trial) {
      trial = attempt(run, walk);
      // An object that occurs at many places is remembered at the latest only.
      run.choices.set(value, [...earlier.filter((one) => isAt(one, up, key)), { plan, up, key, trial }]);
    }
    return adopt(run, trial);
  };
}
