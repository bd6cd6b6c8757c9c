import { isAsync } from "@proviso/core";
import { getNullableType, isListType } from "graphql";
import { at } from "../definition-error.js";
import type { FieldDeclaration, Slot } from "./declarations.js";
import type { Groups } from "./directive-reader.js";
import type { HeldSchemas } from "./held-schemas.js";
import type { InputSchemas } from "./input-schemas.js";
import { type Stage, stepsOf, withoutLookups } from "./staging.js";
import { untyped, valueSchema } from "./value-schema.js";

/** One run of a schema. */
export interface Pass extends Stage {
  readonly async: boolean;
}

export interface ArgumentsPass extends Pass {
  /** The names of the arguments that it looks at. */
  readonly covers: readonly string[];
  /** Its output replaces those arguments. */
  readonly converts: boolean;
  /** The step of a sequence that it runs. An error in an earlier step skips it. */
  readonly step: number;
  /** What runs in place of an async pass once one of its arguments is refused. */
  readonly syncPart?: Pass;
}

export interface ReturnValuePlan {
  readonly whole: Pass;
  /** The rules on a list's elements alone, if it has any. */
  readonly elements: Pass | undefined;
}

/** How a field's arguments are checked. */
export interface ArgumentsPlan {
  readonly names: readonly string[];
  /** By step, and in each step those that make no look-up come first. */
  readonly passes: readonly ArgumentsPass[];
  readonly async: boolean;
}

const passOf = ({ schema, groups }: Stage): Pass => ({
  schema,
  groups,
  async: isAsync(schema, { groups }),
});

const namesOf = (slots: readonly Slot[]) => slots.map(({ definition }) => definition.name);

/** Orders several passes as core orders the work of one run: step by step, and sync rules before look-ups. */
function interleave(passes: readonly ArgumentsPass[]): ArgumentsPass[] {
  const steps = passes.flatMap((pass) => stepsOf(pass).map((stage, step) => ({ ...pass, ...passOf(stage), step })));
  const ranked = steps.flatMap((pass, index): { rank: number; pass: ArgumentsPass }[] => {
    if (!pass.async) return [{ rank: 0, pass }];
    const syncPart = passOf(withoutLookups(pass));
    const full = { rank: 1, pass: { ...pass, syncPart } };
    // Its sync rules have their say before another pass looks up the same argument.
    const isPreceded = steps
      .slice(0, index)
      .some(
        ({ async, step, covers }) => async && step === pass.step && covers.some((one) => pass.covers.includes(one)),
      );
    return isPreceded ? [{ rank: 0, pass: { ...pass, ...syncPart, converts: false } }, full] : [full];
  });
  return ranked.sort((a, b) => a.pass.step - b.pass.step || a.rank - b.rank).map(({ pass }) => pass);
}

/**
 * Most fields need one pass. An argument with its own groups needs another, and so do the schemas of `inputs`:
 * directives judge what GraphQL coerced, not what such a schema makes of it.
 */
export function planArguments(
  { coordinate, rules, slots, groups: fieldGroups }: FieldDeclaration,
  directives: InputSchemas,
  held: HeldSchemas,
  defaultGroups: Groups | undefined,
): ArgumentsPlan | undefined {
  const batches = [
    { rules, own: slots.filter(({ groups }) => !groups), groups: fieldGroups ?? defaultGroups },
    ...slots.flatMap((slot) => (slot.groups ? { rules: [], own: [slot], groups: slot.groups } : [])),
  ];
  const passes = at(coordinate, () => {
    const found: ArgumentsPass[] = [];
    for (const { rules, own, groups } of batches) {
      const schema = directives.ofObject({ rules, slots }, "arguments", { checks: (slot) => own.includes(slot) });
      const covers = namesOf(rules.length > 0 ? slots : own.filter((slot) => directives.ofSlot(slot)));
      if (schema) found.push({ ...passOf({ schema, groups }), covers, converts: false, step: 0 });
      const holding = own.filter((slot) => held.ofSlot(slot));
      if (holding.length === 0) continue;
      const pass = passOf({ schema: untyped(held.ofSlots(holding)), groups });
      found.push({ ...pass, covers: namesOf(holding), converts: true, step: 0 });
    }
    return found.length > 1 ? interleave(found) : found;
  });
  if (passes.length === 0) return undefined;
  return { names: namesOf(slots), passes, async: passes.some((pass) => pass.async) };
}

export function planReturnValue(
  { coordinate, field, returnRules, groups }: FieldDeclaration,
  defaultGroups: Groups | undefined,
): ReturnValuePlan | undefined {
  const plan = (elementsOnly: boolean) => {
    // An object is left to the rules on its own fields.
    const schema = valueSchema(field.type, returnRules, {
      objectSchema: () => undefined,
      admitsNull: true,
      elementsOnly,
    });
    return schema && at(coordinate, () => passOf({ schema, groups: groups ?? defaultGroups }));
  };
  const whole = plan(false);
  return whole && { whole, elements: isListType(getNullableType(field.type)) ? plan(true) : undefined };
}
