import { assertGroups, type RequestedGroups } from "../model/group.js";
import { titlesOf } from "../model/lookup.js";
import type { Plan } from "../model/node.js";
import type { Walker } from "../model/run.js";
import { type AnySchema, nodeOf, type Program } from "../model/schema.js";
import { planDeferral } from "../plan/deferral.js";
import { planSchema } from "../plan/plan-schema.js";
import { closureWalker } from "./closure-walker.js";
import { trackingGroups } from "./deferred/steps.js";
import { canGenerate, generatedWalker } from "./generated-walker.js";

/** Groups made afresh for each call must not grow the cache. */
const PROGRAMS_PER_SCHEMA = 64;

const NO_GROUPS: RequestedGroups = [];

/** Once the runtime has refused to generate code it is not asked again: a browser logs each attempt. */
let generationRefused = false;

function walkerFor(plan: Plan, codegen: boolean): Walker {
  let walk: Walker | undefined;
  // An emitter's fault is not caught: the closures would hide it, from the tests too.
  if (codegen && !generationRefused && canGenerate(plan)) {
    walk = generatedWalker(plan);
    generationRefused = !walk;
  }
  walk ??= closureWalker(plan);
  return plan.tracksGroups ? trackingGroups(plan, walk) : walk;
}

function compile(schema: AnySchema, groups: RequestedGroups, coerce: boolean, codegen: boolean): Program {
  assertGroups('The option "groups"', groups, "or sequences");
  const plans = planSchema(nodeOf(schema, "The first argument"), groups, coerce);
  const { defers, async } = planDeferral(plans);
  for (const plan of plans) {
    plan.node.verify?.(plan);
    // Made on first use: a schema may be recursive, and much of a large one is never reached.
    plan.walk = (...args) => {
      plan.walk = walkerFor(plan, codegen);
      return plan.walk(...args);
    };
  }
  const root = plans[0] as Plan;
  const program = { groups: [...groups], coerce, codegen, root, titleAt: titlesOf(root.node), defers, async };
  if (schema["~programs"].push(program) > PROGRAMS_PER_SCHEMA) schema["~programs"].shift();
  return program;
}

/** The schema's program for these groups and options, made on first use. */
export function programFor(schema: AnySchema, groups = NO_GROUPS, coerce = false, codegen = true): Program {
  const programs = schema?.["~programs"] ?? NO_GROUPS;
  next: for (let at = 0; at < programs.length; at++) {
    const program = programs[at] as Program;
    if (program.coerce !== coerce || program.codegen !== codegen || program.groups.length !== groups.length) continue;
    for (let index = 0; index < groups.length; index++) if (program.groups[index] !== groups[index]) continue next;
    return program;
  }
  return compile(schema, groups, coerce, codegen);
}
