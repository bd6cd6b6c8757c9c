import { isAsync } from "@proviso/core";
import { getNullableType, isListType } from "graphql";
import { at } from "../definition-error.js";
import { type ByChoice, groupsToRun, plannedOnce } from "./chosen-groups.js";
import type { FieldDeclaration, Slot } from "./declarations.js";
import type { Groups, Rule } from "./directive-reader.js";
import { groupsIn, type InputSchemas } from "./input-schemas.js";
import { judgesText, scalarView, type TextView } from "./scalar-text.js";
import { reachesLaterSteps, type Stage, stepsOf, withoutLookups } from "./staging.js";
import type { Translation } from "./translation.js";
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
  /** It runs on the text view of the arguments. */
  readonly readsText?: boolean;
  /** The step of a sequence that it runs. An error in an earlier step skips it. */
  readonly step: number;
  /** What runs in place of an async pass once one of its arguments is refused. */
  readonly syncPart?: Pass;
  /** What runs in place of a pass through a whole sequence once an earlier pass has found an error. */
  readonly firstStep?: ArgumentsPass;
}

export interface ReturnValuePlan {
  readonly whole: ByChoice<Pass>;
  /** The rules on a list's elements alone, if it has any. */
  readonly elements: ByChoice<Pass> | undefined;
  /** What its rules see of the value, if they are about a custom scalar's text. */
  readonly view: TextView | undefined;
}

/** How a field's arguments are checked. */
export interface ArgumentsPlan {
  readonly names: readonly string[];
  /** By step, and in each step those that make no look-up come first. */
  readonly passes: ByChoice<readonly ArgumentsPass[]>;
  /** The passes that run instead for arguments in which `view` finds a custom scalar to replace by its text. */
  readonly text: { readonly view: TextView; readonly passes: ByChoice<readonly ArgumentsPass[]> } | undefined;
}

const passOf = ({ schema, groups }: Stage): Pass => ({
  schema,
  groups,
  async: isAsync(schema, { groups }),
});

const namesOf = (slots: readonly Slot[]) => slots.map(({ definition }) => definition.name);

const withSyncPart = (pass: ArgumentsPass) => (pass.async ? { ...pass, syncPart: passOf(withoutLookups(pass)) } : pass);

/**
 * If only the last pass has look-ups or later steps, core can order those in one run. A schema's transforms and
 * computed defaults are then called once.
 */
function withLastInOneRun(passes: readonly ArgumentsPass[], isStaged: (pass: ArgumentsPass) => boolean) {
  const [earlier, last] = [passes.slice(0, -1), passes.at(-1)];
  if (!last?.converts || earlier.some((pass) => pass.async || isStaged(pass))) return undefined;
  const firstStepOf = (pass: ArgumentsPass) => withSyncPart({ ...pass, ...passOf(stepsOf(pass)[0] as Stage) });
  return [...earlier.map(firstStepOf), { ...last, firstStep: firstStepOf(last) }];
}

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
  { inputs, directives, views, held }: Translation,
  defaultGroups: Groups | undefined,
): ArgumentsPlan | undefined {
  const batches = [
    { rules, own: slots.filter(({ groups }) => !groups), validated: fieldGroups },
    ...slots.flatMap((slot) => (slot.groups ? { rules: [], own: [slot], validated: slot.groups } : [])),
  ];
  const isStaged = (pass: ArgumentsPass) =>
    pass.converts ? stepsOf(pass).length > 1 : reachesLaterSteps(groupsIn({ rules, slots }, inputs), pass.groups);
  const passesOf = (chosen: Groups | undefined, parsed: InputSchemas, text?: InputSchemas) => {
    const found: ArgumentsPass[] = [];
    for (const { rules, own, validated } of batches) {
      const groups = groupsToRun(validated, chosen, defaultGroups);
      const checks = (slot: Slot) => own.includes(slot);
      const schema = parsed.ofObject({ rules, slots }, "arguments", { checks });
      const covers = namesOf(rules.length > 0 ? slots : own.filter((slot) => parsed.ofSlot(slot)));
      if (schema) found.push({ ...passOf({ schema, groups }), covers, converts: false, step: 0 });
      const viewed = own.filter((slot) => views.ofSlots([slot]));
      const ofText = text?.ofObject({ rules: [], slots: viewed }, "arguments");
      if (ofText) {
        const pass = passOf({ schema: ofText, groups });
        found.push({ ...pass, covers: namesOf(viewed), converts: false, readsText: true, step: 0 });
      }
      const holding = own.filter((slot) => held.ofSlot(slot));
      if (holding.length === 0) continue;
      const pass = passOf({ schema: untyped(held.ofSlots(holding)), groups });
      found.push({ ...pass, covers: namesOf(holding), converts: true, step: 0 });
    }
    return found.length > 1 ? (withLastInOneRun(found, isStaged) ?? interleave(found)) : found;
  };
  const plan = (parsed: InputSchemas, text?: InputSchemas) =>
    plannedOnce((chosen) => at(coordinate, () => passesOf(chosen, parsed, text)));
  const passes = plan(directives.all);
  // Groups decide what a pass checks, not whether there is one.
  if (passes(undefined).length === 0) return undefined;
  const view = views.ofSlots(slots);
  return {
    names: namesOf(slots),
    passes,
    text: view && { view, passes: plan(directives.onParsed, directives.onText) },
  };
}

/** A plan for the rules about a custom scalar's text, and one for the others, as far as the field has any. */
export function planReturnValue(
  { coordinate, field, returnRules, groups }: FieldDeclaration,
  defaultGroups: Groups | undefined,
): ReturnValuePlan[] {
  const passFor = (rules: readonly Rule[], elementsOnly: boolean) => {
    // An object is left to the rules on its own fields.
    const schema = valueSchema(field.type, rules, { objectSchema: () => undefined, admitsNull: true, elementsOnly });
    if (!schema) return undefined;
    return plannedOnce((chosen) =>
      at(coordinate, () => passOf({ schema, groups: groupsToRun(groups, chosen, defaultGroups) })),
    );
  };
  return [true, false].flatMap((isText) => {
    const rules = returnRules.filter((rule) => judgesText(rule, field.type) === isText);
    const whole = passFor(rules, false);
    if (!whole) return [];
    const elements = isListType(getNullableType(field.type)) ? passFor(rules, true) : undefined;
    return { whole, elements, view: scalarView(field.type, rules) };
  });
}
