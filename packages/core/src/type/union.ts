import { fits } from "../engine/apply.js";
import { type Place, pathOf } from "../engine/place.js";
import { refuse, reportMistyped } from "../engine/report.js";
import type { Run } from "../engine/run.js";
import type { Walker } from "../engine/walk.js";
import { allows } from "../metadata/json-schema.js";
import type { Plan } from "../plan/plan.js";
import { engineRule } from "../plan/rule.js";
import type { Key } from "../result/path.js";
import { isMissing } from "../value/kind.js";
import { type Fields, read } from "../value/property.js";
import { assertDecidable } from "./overlap.js";
import { traitsOf } from "./traits.js";
import { adopt, attempt, failed, stillHolds, type Trial } from "./trial.js";

const noMember = engineRule("union");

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
    const unwrapped = members.filter(({ node }) => isMissing(value) || node.kind !== "array" || node.test(value));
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
  if (!first) reportMistyped(run, plan.node.typeRule, pathOf(up, key), value);
  else if (!second) return adopt(run, first);
  else refuse(run, noMember, pathOf(up, key), value);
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

function inside(plan: Plan): Walker {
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

export const unionTraits = traitsOf("union", undefined, {
  inside,
  takes: ({ children }, value) => children.some((member) => fits(member, value)),
  verify: assertDecidable,
  jsonSchema: (anyOf) => ({ anyOf }),
  allows: ({ children }, missing) => children.some((member) => allows(member, missing)),
});
