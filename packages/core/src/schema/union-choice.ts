import { fits } from "../engine/mismatch.js";
import { recallBelow } from "../engine/recall.js";
import { markWithoutOutput, refuse, refuseType } from "../engine/report.js";
import { adopt, attempt, countTrial, type Trial } from "../engine/trial.js";
import { pathOf } from "../model/container.js";
import { inputPlanOf, withMembers } from "../model/lookup.js";
import type { Plan } from "../model/node.js";
import { prepare } from "../model/plan.js";
import { engineRule, type Rule, wordedBy } from "../model/rule.js";
import type { Walker } from "../model/run.js";
import { isMissing } from "../value/kind.js";
import { type Fields, read } from "../value/property.js";
import { enumRule } from "./enum.js";
import { refuseLaterLiteral } from "./union-literals.js";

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
      // It also makes one boolean of a hidden field and its checkbox.
      if (valueKind === "boolean" && Array.isArray(value)) return false;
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
function typeRuleOf(union: Plan): Rule {
  const members = withMembers([union.node]).filter(({ type }) => type !== "union");
  return members.every(({ values }) => values)
    ? enumRule([...new Set(members.flatMap(({ values }) => values))])
    : union.node.typeRule;
}

/** Walks each member in turn, and takes the first without errors. */
const tryingInTurn =
  (refuseValue: Walker, members: readonly Plan[]): Walker =>
  (value, run, parent, key) => {
    const wellTyped: Trial[] = [];
    let mostValues = 0;
    for (const member of members) {
      const trial = attempt(member, value, run, parent, key);
      if (!trial.hasFailed) return adopt(run, trial, parent, key);
      if (!trial.mistyped?.some(({ isWrongInput }) => isWrongInput)) wellTyped.push(trial);
      mostValues = Math.max(mostValues, trial.values);
    }
    const [first, second] = wellTyped;
    if (first && !second) return adopt(run, first, parent, key);
    countTrial(run, mostValues, parent, key);
    if (!first) refuseValue(value, run, parent, key);
    else {
      if (first.mistyped) markWithoutOutput(run, parent, key);
      refuse(run, noMember, pathOf(parent, key), value);
    }
    return first ? first.output : value;
  };

/** Refuses a value that has the type of no member. */
export function refusingType(plan: Plan): Walker {
  const typeRule = wordedBy(plan.node, typeRuleOf(plan));
  return (value, run, parent, key) => {
    refuseType(run, typeRule, pathOf(parent, key), value);
    return value;
  };
}

/** Finds the member of a union that a value is meant for, and walks it. */
export function choosingMember(plan: Plan): Walker {
  const refuseValue = refusingType(plan);
  let recallFor: ReturnType<typeof recallBelow> | undefined;
  return (value, run, parent, key) => {
    const fitting = plan.children.filter((member) => fits(member, value));
    let members = fitting;
    for (const sieve of SIEVES) if (members.length > 1) members = sieve(members, value);
    if (members.length === 1) return members[0]?.walk(value, run, parent, key);
    const walk = tryingInTurn(refuseValue, members);
    if (typeof value !== "object" || value === null) return walk(value, run, parent, key);
    if (members.length === 0) {
      const hasLiterals = (member: Plan) => fieldsFit(member, value, ({ node }) => node.values);
      const isReported = !fitting.some(hasLiterals) && refuseLaterLiteral(run, fitting, value as Fields, parent, key);
      return isReported ? value : walk(value, run, parent, key);
    }
    if (run.recall) return run.recall(plan, walk, value, parent, key);
    recallFor ??= recallBelow(plan);
    run.recall = recallFor(run);
    try {
      return walk(value, run, parent, key);
    } finally {
      run.recall = undefined;
    }
  };
}
