import type { Use } from "../constraint/constraint.js";
import type { applyChecks } from "../engine/apply.js";
import type { Walker } from "../engine/walk.js";
import { invalidDefinition } from "../errors.js";
import type { Patch } from "../extended/patch.js";
import type { Group, Sequence } from "../group/group.js";
import { type Node, resolve } from "../schema/node.js";
import { type Kind, kinds } from "../value/kind.js";
import type { Check } from "./check.js";
import { convertLanes, isSame, type Lane, requestLanes } from "./lanes.js";
import { prepareFor } from "./prepare.js";

/** What to do with one value, under the groups that reach it. A recursive schema gives a cycle of plans. */
export interface Plan {
  readonly node: Node;
  /** The groups that reach it. One that has a step waits for it. */
  readonly lanes: readonly Lane[];
  readonly children: Plan[];
  /** The constraints that are in a requested group. */
  readonly uses: readonly Use[];
  /** A kind is missing if one of the constraints cannot check it. */
  readonly checks: Partial<Record<Kind | "null", Check[]>>;
  /** Binds text, fills in the default, and parses a date. */
  readonly prepare: ((value: unknown) => unknown) | undefined;
  /** Set by the engine. */
  walk: Walker;
  /** For a `.partial()` object with rules that read its fields. */
  patch?: Patch;
  /** Stands in for `applyChecks` where the output is complete only once an async `fromStandard` has answered. */
  finish?: typeof applyChecks;
  /** Goes around the walker where groups have to be followed at run time. */
  around?: (plan: Plan, walk: Walker) => Walker;
}

export type PlanOf = (declared: Node, lanes: readonly Lane[]) => Plan;

/** Every plan that can be reached from this one, itself first. */
export function reachable(root: Plan): Plan[] {
  const found = new Set([root]);
  for (const plan of found) for (const child of plan.children) found.add(child);
  return [...found];
}

export const allChecks = (plan: Plan): Check[] => Object.values(plan.checks).flat();

export const defers = (plan: Plan): boolean => !!plan.finish || allChecks(plan).some((check) => check.deferred);

/** A plan needs to know only which groups are on, and whether they wait. That keeps the number of plans finite. */
function summarise(lanes: readonly Lane[]): Lane[] {
  return [...new Set(lanes.map(({ group }) => group))].map((group) => ({
    group,
    step: lanes.some((lane) => lane.group === group && !lane.step?.rank) ? undefined : LATER,
  }));
}

const LATER = { previous: undefined, parent: undefined, position: "\x01", rank: "\x01", failed: false };

function planValue(node: Node, lanes: readonly Lane[], coerce: boolean): Plan {
  const uses = node.uses.filter((use) => lanes.some(({ group }) => use.groups.includes(group)));
  const prepare = prepareFor(node, coerce);
  const plan: Plan = { node, lanes, children: [], uses, checks: {}, prepare, walk: undefined as never };
  for (const kind of [...(node.kind ? [node.kind] : kinds), "null" as const]) {
    const lists = uses.map((use) => use.mechanics.checksOf(use, kind, plan));
    if (lists.every((list) => list !== undefined)) plan.checks[kind] = lists.flat();
  }
  return plan;
}

/** Plans a schema for the requested groups. The root's plan comes first. */
export function planSchema(root: Node, groups: readonly (Group | Sequence)[], coerce: boolean): Plan[] {
  const plans: Plan[] = [];
  const byNode = new Map<Node, Plan[]>();

  const planOf: PlanOf = (declared, outer) => {
    const node = resolve(declared);
    const lanes = summarise(convertLanes(outer, node.hops));
    const known = byNode.get(node) ?? [];
    const has = (lane: Lane) => lanes.some((other) => isSame(lane, other));
    let plan = known.find((other) => other.lanes.length === lanes.length && other.lanes.every(has));
    if (!plan) {
      plan = planValue(node, lanes, coerce);
      byNode.set(node, [...known, plan]);
      if (plans.push(plan) > 100_000)
        invalidDefinition("The schema never ends: let lazy() return one that is declared once");
    }
    return plan;
  };

  planOf(root, requestLanes(groups));
  // A work list, since types that refer to each other can form a chain too long for the call stack.
  for (const plan of plans) {
    for (const child of plan.node.children) plan.children.push(planOf(child, plan.lanes));
    plan.uses.find((use) => use.patch)?.mechanics.planPatch?.(plan, planOf);
  }
  return plans;
}
