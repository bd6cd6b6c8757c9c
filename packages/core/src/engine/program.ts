import { assertGroups, type RequestedGroups } from "../model/group.js";
import { titlesOf } from "../model/lookup.js";
import { type AnySchema, nodeOf, type Program } from "../model/schema.js";
import { VERSION } from "../model/version.js";
import { planSchema } from "../plan/plan-schema.js";
import { firstWalk } from "./walker.js";

/** Groups made afresh for each call must not grow the cache. */
const PROGRAMS_PER_SCHEMA = 64;

const NO_GROUPS: RequestedGroups = [];

function compile(schema: AnySchema, groups: RequestedGroups, coerce: boolean, codegen: boolean): Program {
  assertGroups('The option "groups"', groups, "or sequences");
  const root = planSchema(nodeOf(schema, "The first argument"), { groups, coerce, codegen }, firstWalk);
  const kept = groups.length > 0 ? [...groups] : NO_GROUPS;
  const program = { version: VERSION, groups: kept, bindsText: coerce, codegen, root, titleAt: titlesOf(root.node) };
  if (schema["~programs"].push(program) > PROGRAMS_PER_SCHEMA) schema["~programs"].shift();
  return program;
}

/** The schema's program for these groups and options, made on first use. */
export function programFor(schema: AnySchema, groups = NO_GROUPS, coerce = false, codegen = true): Program {
  const programs = schema?.["~programs"] ?? NO_GROUPS;
  next: for (let at = 0; at < programs.length; at++) {
    const program = programs[at] as Program;
    if (
      program.version !== VERSION ||
      program.bindsText !== coerce ||
      program.codegen !== codegen ||
      program.groups.length !== groups.length
    )
      continue;
    for (let index = 0; index < groups.length; index++) if (program.groups[index] !== groups[index]) continue next;
    return program;
  }
  return compile(schema, groups, coerce, codegen);
}
