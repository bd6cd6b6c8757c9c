import type { Check, PatchField } from "../model/check.js";
import { type Container, containerAt, type Parent } from "../model/container.js";
import type { Plan } from "../model/node.js";
import { prepare } from "../model/plan.js";
import type { Run, StandIn } from "../model/run.js";
import type { Key } from "../result/path.js";
import { type Fields, read, write } from "../value/property.js";

/** The fields of a patch that, once sent, make the one at `index` required again: a rule reads them together. */
export function fieldsThatRequire({ uses, patchFields }: Plan, index: number): string[] {
  const field = patchFields?.[index];
  if (!field?.asBefore) return [];
  // A condition needs only the fields that decide it. It asks for its targets itself, once it is known to hold.
  return uses.flatMap(({ inPatch, reads = [], condition }) =>
    inPatch && (condition?.decidedBy ?? reads).includes(field.name) ? reads : [],
  );
}

/** Called for a field of a patch that has no output. If a rule needs it, it is checked as it was before `.partial()`. */
export function requireAgain(run: Run, plan: Plan, container: Container, index: number): void {
  const { keys } = plan.node;
  const key = keys[index] as string;
  const isSent = (field: string) => {
    const given = read(container.value as Fields, field);
    return given !== undefined && prepare(plan.children[keys.indexOf(field)] as Plan, given) !== undefined;
  };
  if (fieldsThatRequire(plan, index).some(isSent) && !isSent(key)) {
    plan.patchFields?.[index]?.asBefore?.walk(undefined, run, container, key);
  }
}

/**
 * What stands in for a field that was not sent. It is made once for the output of a patch, so that all rules see the same.
 * If the field makes nothing valid of absence, that is reported.
 */
export function standInFor(run: Run, { name, standIn }: PatchField, patch: Container): StandIn {
  run.standIns ??= new Map();
  const known = run.standIns.get(patch.value) ?? new Map<string, StandIn>();
  const errorsBefore = run.errors;
  const made = known.get(name) ?? {
    output: standIn?.walk(undefined, run, patch, name),
    hasFailed: run.errors > errorsBefore,
  };
  run.standIns.set(patch.value, known.set(name, made));
  return made;
}

/**
 * What a rule of a patch is shown. It is skipped (undefined) until one of its fields is sent, and sees the defaults
 * of the others, since its validator counts on them.
 */
export function viewOfPatch(run: Run, check: Check, output: unknown, parent: Parent, key: Key): Fields | undefined {
  const { patchFields = [], reads } = check;
  const patch = output as Fields;
  const absent = patchFields.filter(({ name }) => read(patch, name) === undefined);
  if (absent.length === patchFields.length) return undefined;
  const view = { ...patch };
  // A condition is decided without its targets.
  for (const field of absent.filter(({ name, standIn }) => standIn && reads?.includes(name))) {
    const made = standInFor(run, field, containerAt(parent, key, patch));
    if (made.hasFailed) return undefined;
    if (made.output !== undefined) write(view, field.name, made.output);
  }
  return view;
}
