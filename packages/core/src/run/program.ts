import { canGenerate, generatedWalker } from "../engine/generate.js";
import { closureWalker, converting, type Walker } from "../engine/walk.js";
import { assertGroups, type Group, type Sequence } from "../group/group.js";
import { allChecks, defers, type Plan, planSchema } from "../plan/plan.js";
import { nodeOf } from "../schema/node.js";
import type { AnySchema } from "../schema/types.js";

type Groups = readonly (Group | Sequence)[];

/** A schema's plan for one request, with its walkers. */
export interface Program {
  readonly groups: Groups;
  readonly coerce: boolean;
  readonly codegen: boolean;
  readonly root: Plan;
  /** Some work comes after the walk. */
  readonly staged: boolean;
  /** The name of something async in it, if there is any. */
  readonly async: string | undefined;
}

/** Groups made afresh for each call must not grow the cache. */
const PROGRAMS_PER_SCHEMA = 64;

const NO_GROUPS: Groups = [];

/** Once the runtime has refused to generate code it is not asked again: a browser logs each attempt. */
let generationRefused = false;

function walkerFor(plan: Plan, codegen: boolean, staged: boolean): Walker {
  const converts = ({ node }: Plan) => staged && node.hops.length > 0;
  let walk: Walker | undefined;
  try {
    if (codegen && !generationRefused && canGenerate(plan)) walk = generatedWalker(plan, converts);
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    generationRefused = !(error instanceof RangeError);
  }
  walk ??= closureWalker(plan);
  return converts(plan) ? converting(plan, walk) : walk;
}

function compile(schema: AnySchema, groups: Groups, coerce: boolean, codegen: boolean): Program {
  assertGroups('The option "groups"', groups, "or sequences");
  const plans = planSchema(nodeOf(schema, "The first argument"), groups, coerce);
  const staged = plans.some(defers);
  for (const plan of plans) {
    // Made on first use: a schema may be recursive, and much of a large one is never reached.
    plan.walk = (...args) => {
      plan.walk = walkerFor(plan, codegen, staged);
      return plan.walk(...args);
    };
  }
  const async = plans.some(({ waits }) => waits)
    ? "fromStandard"
    : plans.flatMap(allChecks).find((check) => check.async)?.code;
  const program = { groups: [...groups], coerce, codegen, root: plans[0] as Plan, staged, async };
  if (schema["~programs"].push(program) > PROGRAMS_PER_SCHEMA) schema["~programs"].shift();
  return program;
}

export function programFor(schema: AnySchema, groups: Groups = NO_GROUPS, coerce: boolean, codegen: boolean): Program {
  const programs = schema?.["~programs"] ?? NO_GROUPS;
  next: for (let at = 0; at < programs.length; at++) {
    const program = programs[at] as Program;
    if (program.coerce !== coerce || program.codegen !== codegen || program.groups.length !== groups.length) continue;
    for (let index = 0; index < groups.length; index++) if (program.groups[index] !== groups[index]) continue next;
    return program;
  }
  return compile(schema, groups, coerce, codegen);
}
