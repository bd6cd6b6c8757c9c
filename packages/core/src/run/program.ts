import { canGenerate, generatedWalker } from "../engine/generate.js";
import { closureWalker, type Walker } from "../engine/walk.js";
import { assertGroups, type Group, type Sequence } from "../group/group.js";
import { type Plan, planSchema } from "../plan/plan.js";
import type { Result } from "../result/violation.js";
import { nodeOf } from "../schema/node.js";
import type { AnySchema } from "../schema/types.js";
import type { Stage } from "../stage/stage.js";
import type { Origin } from "./execute.js";
import type { RunOptions, Settings } from "./settings.js";

type Groups = readonly (Group | Sequence)[];

export type Staged = (
  program: Program,
  settings: Settings,
  value: unknown,
  options: RunOptions,
  origin: Origin | undefined,
) => Result<unknown> | Promise<Result<unknown>>;

/** A schema's plan for one request, with its walkers. */
export interface Program {
  readonly groups: Groups;
  readonly coerce: boolean;
  readonly codegen: boolean;
  readonly root: Plan;
  /** Runs it, if some work comes after the walk. */
  staged: Staged | undefined;
  /** The name of something async in it, if there is any. */
  async: string | undefined;
}

/** Groups made afresh for each call must not grow the cache. */
const PROGRAMS_PER_SCHEMA = 64;

const NO_GROUPS: Groups = [];

/** Once the runtime has refused to generate code it is not asked again: a browser logs each attempt. */
let generationRefused = false;

function walkerFor(plan: Plan, codegen: boolean): Walker {
  let walk: Walker | undefined;
  try {
    if (codegen && !generationRefused && canGenerate(plan)) walk = generatedWalker(plan);
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    generationRefused = !(error instanceof RangeError);
  }
  walk ??= closureWalker(plan);
  return plan.around?.(plan, walk) ?? walk;
}

/** The scheduler, if any of the declarations may need it. */
function stageOf(groups: Groups, plans: readonly Plan[]): Stage | undefined {
  const declarations: readonly { readonly "~stage"?: Stage }[] = plans
    .flatMap(({ node, uses }) => [node, ...uses.map((use) => use.mechanics), ...node.hops.flat().map(({ to }) => to)])
    .concat(groups) as object[];
  return declarations.find((one) => one["~stage"])?.["~stage"];
}

function compile(schema: AnySchema, groups: Groups, coerce: boolean, codegen: boolean): Program {
  assertGroups('The option "groups"', groups, "or sequences");
  const plans = planSchema(nodeOf(schema, "The first argument"), groups, coerce);
  const root = plans[0] as Plan;
  const program: Program = { groups: [...groups], coerce, codegen, root, staged: undefined, async: undefined };
  stageOf(groups, plans)?.(program, plans);
  for (const plan of plans) {
    plan.node.verify?.(plan);
    // Made on first use: a schema may be recursive, and much of a large one is never reached.
    plan.walk = (...args) => {
      plan.walk = walkerFor(plan, codegen);
      return plan.walk(...args);
    };
  }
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
