import type { Use } from "../constraint/constraint.js";
import type { Walker } from "../engine/walk.js";
import { invalidDefinition } from "../errors.js";
import type { Group, Sequence } from "../group/group.js";
import { declaredKind, type Node, resolve } from "../schema/node.js";
import { type Kind, kinds } from "../value/kind.js";
import { type Check, checksOf } from "./checks.js";
import { convertLanes, type Lane, requestLanes } from "./lanes.js";
import { overlap } from "./overlap.js";
import { prepareFor, testFor } from "./recognise.js";
import { type Rule, typeRule } from "./rule.js";

/** What to do with one value, under the groups that reach it. A recursive schema gives a cycle of plans. */
export interface Plan {
  readonly node: Node;
  /** Undefined where the value's kind picks the checks. */
  readonly kind: Kind | undefined;
  readonly children: Plan[];
  /** By field of a `.partial()` object: how to report it when a field that it goes with was sent without it. */
  readonly wholes: Plan[];
  /** The constraints that are in a requested group. */
  readonly uses: readonly Use[];
  /** A kind is missing if one of the constraints cannot check it. */
  readonly checks: Partial<Record<Kind | "null", Check[]>>;
  /** Binds text, fills in the default, and parses a date. */
  readonly prepare: ((value: unknown) => unknown) | undefined;
  /** The type check, without a look inside. */
  readonly test: (value: unknown) => boolean;
  readonly typeRule: Rule;
  /** A field is called `__proto__`, `toString` or the like, so a plain assignment will not do. */
  readonly hasInheritedName: boolean;
  /** Its output is complete only once an async `fromStandard` inside it has answered. */
  waits: boolean;
  /** Set by the engine. */
  walk: Walker;
}

/** Every plan that can be reached from this one, itself first. */
export function reachable(root: Plan): Plan[] {
  const found = new Set([root]);
  for (const plan of found) for (const child of [...plan.children, ...plan.wholes]) if (child) found.add(child);
  return [...found];
}

export const allChecks = (plan: Plan): Check[] => Object.values(plan.checks).flat();

export const defers = (plan: Plan): boolean => plan.waits || allChecks(plan).some((check) => check.deferred);

/** A plan needs to know only which groups are on, and whether they wait. That keeps the number of plans finite. */
function summarise(lanes: readonly Lane[]): Lane[] {
  return [...new Set(lanes.map(({ group }) => group))].map((group) => ({
    group,
    step: lanes.some((lane) => lane.group === group && !lane.step?.rank) ? undefined : LATER,
  }));
}

const LATER = { previous: undefined, parent: undefined, position: "\x01", rank: "\x01", failed: false };

function planValue(node: Node, lanes: readonly Lane[], coerce: boolean): Plan {
  const lanesOf = (use: Use) => lanes.filter(({ group }) => use.groups.includes(group));
  const uses = node.uses.filter((use) => lanesOf(use).length > 0);
  const kind = declaredKind(node);
  const plan: Plan = {
    node,
    kind,
    children: [],
    wholes: [],
    uses,
    checks: {},
    prepare: prepareFor(node, coerce),
    test: testFor(node),
    typeRule: typeRule(node),
    hasInheritedName: node.keys.some((key) => key in Object.prototype),
    waits: false,
    walk: undefined as never,
  };
  const waits = (use: Use) => lanesOf(use).every(({ step }) => step);
  for (const one of [...(kind ? [kind] : kinds), "null" as const]) {
    const lists = uses.map((use) => checksOf(use, plan, one, waits(use)));
    if (lists.every((list) => list !== undefined)) plan.checks[one] = lists.flat();
  }
  return plan;
}

function markWaiting(plans: readonly Plan[]): void {
  if (!plans.some(({ node }) => node.async)) return;
  for (const plan of plans) {
    plan.waits = reachable(plan).some(({ node }) => node.async);
    if (!plan.waits || plan.node.async) continue;
    // A list's length is known at once, but an answer can remove an object's field or merge a set's elements.
    const isCounted = plan.node.type !== "object" && plan.node.type !== "set";
    for (const check of kinds.flatMap((kind) => plan.checks[kind] ?? [])) {
      check.deferred ||= !(isCounted && check.reads?.length === 0);
    }
  }
}

/** A member is chosen during the walk, so a later check must not be what sends the value on to the next one. */
function assertDecidable({ node, children }: Plan): void {
  if (node.type !== "union") return;
  const members = new Set(children);
  for (const member of members) {
    if (member.node === node) invalidDefinition("A union contains itself: put an object or a collection in between");
    if (member.node.type === "union") for (const inner of member.children) members.add(inner);
  }
  children.forEach((member, index) => {
    if (children.slice(index + 1).some((other) => overlap(member.node, other.node)) && reachable(member).some(defers)) {
      invalidDefinition("Only an async or sequenced check tells a union's members apart: use variant() with a tag");
    }
  });
}

/** Plans a schema for the requested groups. The root's plan comes first. */
export function planSchema(root: Node, groups: readonly (Group | Sequence)[], coerce: boolean): Plan[] {
  const work: { plan: Plan; lanes: Lane[] }[] = [];
  const byNode = new Map<Node, typeof work>();

  const planOf = (declared: Node, outer: readonly Lane[]): Plan => {
    const node = resolve(declared);
    const lanes = summarise(convertLanes(outer, node.hops));
    const known = byNode.get(node) ?? [];
    const has = (lane: Lane) => lanes.some(({ group, step }) => group === lane.group && step === lane.step);
    let entry = known.find((other) => other.lanes.length === lanes.length && other.lanes.every(has));
    if (!entry) {
      entry = { plan: planValue(node, lanes, coerce), lanes };
      byNode.set(node, [...known, entry]);
      if (work.push(entry) > 100_000)
        invalidDefinition("The schema never ends: let lazy() return one that is declared once");
    }
    return entry.plan;
  };

  planOf(root, requestLanes(groups));
  // A work list, since types that refer to each other can form a chain too long for the call stack.
  for (const { plan, lanes } of work) {
    plan.node.children.forEach((child, index) => {
      plan.children.push(planOf(child, lanes));
      if (!child.whole || !plan.uses.some((use) => use.patch)) return;
      // A default is only converted for the rule to see: no constraint runs on a field that was not sent.
      plan.wholes[index] = planOf(child.whole, resolve(child.whole).fallback ? [] : lanes);
    });
  }
  const plans = work.map(({ plan }) => plan);
  markWaiting(plans);
  plans.forEach(assertDecidable);
  return plans;
}
