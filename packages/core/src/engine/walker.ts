import type { Parent } from "../model/container.js";
import type { Plan } from "../model/node.js";
import type { Run, Walker } from "../model/run.js";
import type { Key } from "../result/path.js";
import { closureWalker } from "./closure-walker.js";
import { canGenerate, generatedWalker } from "./generated-walker.js";
import { inScopeOf } from "./scope.js";

export const generation = {
  /** Generating code costs about as much as this many walks, so a plan has to prove that it is in use. Tests set it to 0. */
  afterWalks: 50,
  /** Once the runtime has refused it is not asked again: a browser logs each attempt. */
  isRefused: false,
};

const complete = (plan: Plan, walk: Walker) => inScopeOf(plan, plan.recalling?.(walk) ?? walk);

/** The closures, until the plan has proved to be in use. */
function countingWalker(plan: Plan): Walker {
  const walk = complete(plan, closureWalker(plan));
  if (!plan.codegen || !canGenerate(plan)) return walk;
  const isContainer = plan.children.length > 0;
  let walks = 0;
  return (value, run, parent, key) => {
    // A plain value in a container gets no code of its own: it is written into the container's.
    if ((isContainer || parent === undefined) && walks++ === generation.afterWalks) {
      // An emitter's fault is not caught: the closures would hide it, from the tests too.
      const generated = !generation.isRefused && generatedWalker(plan);
      generation.isRefused = !generated;
      plan.walk = generated ? complete(plan, generated) : walk;
      return plan.walk(value, run, parent, key);
    }
    return walk(value, run, parent, key);
  };
}

/** What every plan's `walk` is at first, since much of a large schema is never reached. So always call it on its plan. */
export function firstWalk(this: Plan, value: unknown, run: Run, parent: Parent, key: Key): unknown {
  this.walk = countingWalker(this);
  return this.walk(value, run, parent, key);
}
