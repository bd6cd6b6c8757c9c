import { fits } from "../engine/mismatch.js";
import { markWithoutOutput, refuse, refuseType } from "../engine/report.js";
import { adopt, attempt, hasFailed, stillHolds, type Trial } from "../engine/trial.js";
import { type Parent, pathOf } from "../model/container.js";
import { inputPlanOf, withMembers } from "../model/lookup.js";
import type { Plan } from "../model/node.js";
import { prepare } from "../model/plan.js";
import { engineRule, type Rule } from "../model/rule.js";
import type { Run, Walker } from "../model/run.js";
import { type Key, startsWith } from "../result/path.js";
import { isMissing } from "../value/kind.js";
import { type Fields, read } from "../value/property.js";
import { enumRule } from "./enum.js";

const noMember = engineRule("union");

function fieldsFit(member: Plan, value: unknown, only: (field: Plan) => unknown): boolean {
  const { node, children } = inputPlanOf(member);
  if (node.type !== "object" || isMissing(value) || typeof value !== "object") return true;
  return children.every((field, at) => !only(field) || fits(field, read(value as Fields, node.keys[at] as string)));
}

/** The object that declares more of the fields that were sent than any other does, if there is one. */
function closest(members: Plan[], value: Fields): Plan[] {
  const counts = members.map(
    (member) => inputPlanOf(member).node.keys.filter((key) => read(value, key) !== undefined).length,
  );
  const most = Math.max(...counts);
  const best = members.filter((_, index) => counts[index] === most);
  return best.length === 1 ? best : [];
}

const orAll = (some: Plan[], all: Plan[]) => (some.length > 0 ? some : all);

/** Ways to rule members out without walking them, as long as more than one is left. */
const SIEVES: readonly ((members: Plan[], value: unknown) => Plan[])[] = [
  // Text binding can make a list of anything, and a recursive member would go on doing so. It makes null of "", too.
  (members, value) => {
    const isAsSent = (member: Plan) => {
      const { valueKind, hasType, convert } = inputPlanOf(member).node;
      return value === "" ? prepare(member, value) !== null : valueKind !== "array" || !!convert || hasType(value);
    };
    return isMissing(value) ? members : orAll(members.filter(isAsSent), members);
  },
  (members, value) => members.filter((member) => fieldsFit(member, value, ({ node }) => node.values)),
  (members, value) => {
    const whole = members.filter((member) => fieldsFit(member, value, () => true));
    return whole.length > 0 ? whole : closest(members, value as Fields);
  },
];

/** What is broken by a value that no member fits. A union of plain values can name them. */
export function typeRuleOf(union: Plan): Rule {
  const members = withMembers([union.node]).filter(({ type }) => type !== "union");
  return members.every(({ values }) => values)
    ? enumRule([...new Set(members.flatMap(({ values }) => values))])
    : union.node.typeRule;
}

/** Walks each member in turn, and takes the first without errors. */
const tryingInTurn =
  (typeRule: Rule, members: readonly Plan[]): Walker =>
  (value, run, parent, key) => {
    const wellTyped: Trial[] = [];
    for (const member of members) {
      const trial = attempt(member.walk, value, run, parent, key);
      if (!hasFailed(trial)) return adopt(run, trial);
      if (!trial.found?.isMistyped) wellTyped.push(trial);
    }
    const [first, second] = wellTyped;
    if (!first) refuseType(run, typeRule, pathOf(parent, key), value);
    else if (!second) return adopt(run, first);
    else {
      if (!first.found?.hasOutput) markWithoutOutput(run, parent, key);
      refuse(run, noMember, pathOf(parent, key), value);
    }
    return first ? first.output : value;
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
export function choosingMember(plan: Plan): Walker {
  const typeRule = typeRuleOf(plan);
  return (value, run, parent, key) => {
    let members = plan.children.filter((member) => fits(member, value));
    for (const sieve of SIEVES) if (members.length > 1) members = sieve(members, value);
    if (members.length === 1) return members[0]?.walk(value, run, parent, key);
    const walk = tryingInTurn(typeRule, members);
    if (typeof value !== "object" || members.length === 0) return walk(value, run, parent, key);
    return remembering(plan, walk, value, run, parent, key);
  };
}
