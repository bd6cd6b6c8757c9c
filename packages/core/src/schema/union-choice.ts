import { fits } from "../engine/mismatch.js";
import { refuse, refuseType } from "../engine/report.js";
import { adopt, attempt, hasFailed, stillHolds, type Trial } from "../engine/trial.js";
import { type Parent, pathOf } from "../model/container.js";
import type { Plan } from "../model/node.js";
import { prepare } from "../model/plan.js";
import { engineRule } from "../model/rule.js";
import type { Run, Walker } from "../model/run.js";
import { type Key, startsWith } from "../result/path.js";
import { isMissing } from "../value/kind.js";
import { type Fields, read } from "../value/property.js";

const noMember = engineRule("union");

function fieldsFit({ node, children }: Plan, value: unknown, only: (field: Plan) => unknown): boolean {
  if (node.type !== "object" || isMissing(value) || typeof value !== "object") return true;
  return children.every((field, at) => !only(field) || fits(field, read(value as Fields, node.keys[at] as string)));
}

const orAll = (some: Plan[], all: Plan[]) => (some.length > 0 ? some : all);

/** Ways to rule members out without walking them, as long as more than one is left. */
const SIEVES: readonly ((members: Plan[], value: unknown) => Plan[])[] = [
  // Text binding can make a list of anything, and a recursive member would go on doing so. It makes null of "", too.
  (members, value) => {
    const isAsSent = (member: Plan) =>
      value === "" ? prepare(member, value) !== null : member.node.valueKind !== "array" || member.node.hasType(value);
    return isMissing(value) ? members : orAll(members.filter(isAsSent), members);
  },
  (members, value) => members.filter((member) => fieldsFit(member, value, ({ node }) => node.values)),
  (members, value) => members.filter((member) => fieldsFit(member, value, () => true)),
];

/** Walks each member in turn, and takes the first without errors. */
const tryingInTurn =
  (plan: Plan, members: readonly Plan[]): Walker =>
  (value, run, parent, key) => {
    const wellTyped: Trial[] = [];
    for (const member of members) {
      const trial = attempt(member.walk, value, run, parent, key);
      if (!hasFailed(trial)) return adopt(run, trial);
      if (!trial.found?.isMistyped) wellTyped.push(trial);
    }
    const [first, second] = wellTyped;
    if (!first) refuseType(run, plan.node.typeRule, pathOf(parent, key), value);
    else if (!second) return adopt(run, first);
    else refuse(run, noMember, pathOf(parent, key), value);
    return first?.output ?? value;
  };

/** What a union made of an object while an enclosing union was trying its members. */
interface Choice {
  readonly plan: Plan;
  readonly parent: Parent;
  readonly key: Key;
  readonly trial: Trial;
}

function isAt(choice: Choice, parent: Parent, key: Key): boolean {
  const [there, here] = [pathOf(choice.parent, choice.key), pathOf(parent, key)];
  return there.length === here.length && startsWith(there, here);
}

/** Each member of an enclosing union may lead to the same object, which would double the work at each level. */
function remembering(plan: Plan, walk: Walker, value: unknown, run: Run, parent: Parent, key: Key): unknown {
  if (!run.unionChoices) {
    run.unionChoices = new Map();
    try {
      return walk(value, run, parent, key);
    } finally {
      run.unionChoices = undefined;
    }
  }
  // An object that occurs at many places is remembered at the latest only.
  const earlier = ((run.unionChoices.get(value) ?? []) as Choice[]).filter((one) => isAt(one, parent, key));
  let trial = earlier.find((one) => one.plan === plan && stillHolds(run, one.trial))?.trial;
  if (!trial) {
    trial = attempt(walk, value, run, parent, key);
    run.unionChoices.set(value, [...earlier, { plan, parent, key, trial }]);
  }
  return adopt(run, trial);
}

/** Finds the member of a union that a value is meant for, and walks it. */
export const choosingMember =
  (plan: Plan): Walker =>
  (value, run, parent, key) => {
    let members = plan.children.filter((member) => fits(member, value));
    for (const sieve of SIEVES) if (members.length > 1) members = sieve(members, value);
    if (members.length === 1) return members[0]?.walk(value, run, parent, key);
    const walk = tryingInTurn(plan, members);
    if (typeof value !== "object" || members.length === 0) return walk(value, run, parent, key);
    return remembering(plan, walk, value, run, parent, key);
  };
