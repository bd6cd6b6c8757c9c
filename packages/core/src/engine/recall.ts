import type { Parent, Position } from "../model/container.js";
import type { Plan } from "../model/node.js";
import { reachable } from "../model/plan.js";
import type { Run } from "../model/run.js";
import type { Key } from "../result/path.js";
import { adopt, attempt, type Trial } from "./trial.js";
import { firstWalk } from "./walker.js";

// Each member of a union may lead to the same object, which would double the work at each level.

interface Remembered extends Position {
  readonly plan: object;
  readonly trial: Trial;
}

/** Each member makes containers of its own, so two positions are compared up to the first that they share. */
function isAt(one: Remembered, parent: Parent, key: Key): boolean {
  let there: Position | undefined = one;
  let here: Position | undefined = { parent, key };
  while (there && here && there !== here && there.key === here.key) [there, here] = [there.parent, here.parent];
  return there === here;
}

/** `isShared` says whose outputs may serve several members. */
function recallFor(run: Run, isShared: (plan: Plan) => boolean): NonNullable<Run["recall"]> {
  const byValue = new Map<unknown, Remembered[]>();
  return (plan, walk, value, parent, key) => {
    if (typeof value !== "object" || value === null || !isShared(plan as Plan)) return walk(value, run, parent, key);
    const here = () => byValue.get(value)?.filter((one) => isAt(one, parent, key)) ?? [];
    let trial = here().find((one) => one.plan === plan)?.trial;
    if (!trial) {
      trial = attempt({ walk }, value, run, parent, key);
      // An object that occurs at many places is remembered at the latest only.
      byValue.set(value, [...here(), { plan, parent, key, trial }]);
    }
    return adopt(run, trial, parent, key);
  };
}

function makeRecalling(plan: Plan): void {
  plan.recalling = (walk) => (value, run, parent, key) =>
    run.recall ? run.recall(plan, walk, value, parent, key) : walk(value, run, parent, key);
  // Its walker may have been made already.
  plan.walk = firstWalk;
}

/** Lets a union's members share their walks of what recurs below it. It gives what makes the `recall` for a run. */
export function recallBelow(union: Plan): (run: Run) => Run["recall"] {
  const below = reachable(union);
  // A transform may change what it is given, and its member may then be refused. Only a union's own choice has to be shared.
  const hasTransform = below.some(({ node }) => node.hasSource);
  const isShared = ({ node }: Plan) => node.type === "union" || !hasTransform;
  // A union asks `recall` itself.
  for (const plan of below)
    if (plan.recurs && plan.node.type !== "union" && !hasTransform && !plan.recalling) makeRecalling(plan);
  return (run) => recallFor(run, isShared);
}
