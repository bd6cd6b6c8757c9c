import type { PatchField } from "../model/check.js";
import type { Container } from "../model/container.js";
import { fillsInAbsence } from "../model/lookup.js";
import type { Plan } from "../model/node.js";
import { prepare } from "../model/plan.js";
import type { Run } from "../model/run.js";
import { type Fields, read, write } from "../value/property.js";

/** The fields of a patch that, once sent, make the one at `index` required again: a rule reads them together. */
export function fieldsThatRequire({ node, uses, beforePartial }: Plan, index: number): string[] {
  const field = beforePartial?.[index];
  if (!field || fillsInAbsence(field.node)) return [];
  // A condition needs only the fields that decide it. It asks for its targets itself, once it is known to hold.
  return uses.flatMap(({ inPatch, reads = [], condition }) =>
    inPatch && (condition?.decidedBy ?? reads).includes(node.keys[index] as string) ? reads : [],
  );
}

/** Called for a field of a patch that has no output. If a rule needs it, it is checked as it was before `.partial()`. */
export function requireAgain(run: Run, plan: Plan, container: Container, index: number): void {
  const { keys } = plan.node;
  const key = keys[index] as string;
  const isSent = (field: string) =>
    prepare(plan.children[keys.indexOf(field)] as Plan, read(container.value as Fields, field)) !== undefined;
  if (fieldsThatRequire(plan, index).some(isSent) && !isSent(key)) {
    plan.beforePartial?.[index]?.walk(undefined, run, container, key);
  }
}

/**
 * What a rule of a patch is shown. It is skipped (undefined) until one of its fields is sent, and sees the defaults
 * of the others, since its validator counts on them.
 */
export function viewOfPatch(run: Run, fields: readonly PatchField[], patch: unknown): Fields | undefined {
  const absent = fields.filter(({ name }) => read(patch as Fields, name) === undefined);
  if (absent.length === fields.length) return undefined;
  const view = { ...(patch as Fields) };
  for (const { name, withDefault } of absent) {
    if (withDefault) write(view, name, withDefault.walk(undefined, run, undefined, 0));
  }
  return view;
}
