import { isAsync } from "@proviso/core";
import { jointly } from "@proviso/core/adapter";
import { getNullableType, isListType } from "graphql";
import { at } from "../definition-error.js";
import type { FieldDeclaration, InputValue } from "../read/declarations.js";
import { type Groups, type Rule, type Untyped, untyped } from "../read/rule.js";
import { type ByChoice, groupsToRun, plannedOnce } from "./chosen-groups.js";
import type { InputSchemas } from "./input-schemas.js";
import { judgesText, scalarView, type TextView } from "./scalar-text.js";
import type { Translation } from "./translation.js";
import { valueSchema } from "./value-schema.js";

/** A schema, and how to run it. */
export interface Runnable {
  readonly schema: Untyped;
  readonly groups: Groups | undefined;
  readonly async: boolean;
}

/** One of the schemas that check a field's arguments. */
export interface Part extends Runnable {
  /** The names of the arguments that its output replaces. */
  readonly converts?: readonly string[];
  /** It is given the text view of the arguments. */
  readonly readsText?: boolean;
}

/** The one run that checks a field's arguments. If it has several parts, it takes and gives a list with a value for each. */
export interface ArgumentsRun extends Runnable {
  readonly parts: readonly Part[];
  /** The parts, with their indexes, in the order that their violations have within one argument. */
  readonly reported: readonly (readonly [index: number, part: Part])[];
}

/** How a field's arguments are checked. */
export interface ArgumentsPlan {
  readonly names: readonly string[];
  readonly run: ByChoice<ArgumentsRun>;
  /** What runs instead for arguments in which `view` finds a custom scalar to replace by its text. */
  readonly text: { readonly view: TextView; readonly run: ByChoice<ArgumentsRun> } | undefined;
}

export interface ReturnValuePlan {
  readonly whole: ByChoice<Runnable>;
  /** The rules on a list's elements alone, if it has any. */
  readonly elements: ByChoice<Runnable> | undefined;
  /** What its rules see of the value, if they are about a custom scalar's text. */
  readonly view: TextView | undefined;
}

const runnable = (schema: Untyped, groups: Groups | undefined): Runnable => ({
  schema,
  groups,
  async: isAsync(schema, { groups }),
});

const namesOf = (values: readonly InputValue[]) => values.map(({ definition }) => definition.name);

const looksUpAtOnce = ({ schema, groups, async }: Part) =>
  async &&
  isAsync(schema, { groups: groups?.flatMap((one) => (one.kind === "sequence" ? one.steps.slice(0, 1) : one)) });

/** The parts that start with a look-up run last, and are reported from last to first. */
function asOneRun(found: readonly Part[]): ArgumentsRun {
  const [first, second] = found;
  if (first && !second) return { ...first, parts: found, reported: [] };
  const parts = found.toSorted((a, b) => +looksUpAtOnce(a) - +looksUpAtOnce(b));
  const [indexed, early] = [[...parts.entries()], parts.filter((part) => !looksUpAtOnce(part)).length];
  const reported = [...indexed.slice(0, early), ...indexed.slice(early).reverse()];
  return { ...runnable(untyped(jointly(parts)), undefined), parts, reported };
}

/**
 * Most fields need one part. An argument with its own groups needs another, and so do the schemas of `inputs`:
 * directives judge what GraphQL coerced, not what such a schema makes of it.
 */
export function planArguments(
  { coordinate, rules, values, groups: fieldGroups }: FieldDeclaration,
  { directives, views, held }: Translation,
  defaultGroups: Groups | undefined,
): ArgumentsPlan | undefined {
  if (rules.length === 0 && !values.some((value) => directives.all.reaches(value) || held.reaches(value)))
    return undefined;
  const byGroups = [
    { rules, own: values.filter(({ groups }) => !groups), validated: fieldGroups },
    ...values.flatMap((value) => (value.groups ? { rules: [], own: [value], validated: value.groups } : [])),
  ];
  const partsOf = (chosen: Groups | undefined, parsed: InputSchemas, text?: InputSchemas) =>
    byGroups.flatMap(({ rules, own, validated }) => {
      const groups = groupsToRun(validated, chosen, defaultGroups);
      const onParsed = parsed.ofObject({ rules, values }, { checks: (value) => own.includes(value) });
      const onText = text?.ofObject({ rules: [], values: own.filter((value) => views.ofValues([value])) });
      const holding = own.filter((value) => held.reaches(value));
      return [
        onParsed && runnable(onParsed, groups),
        onText && { ...runnable(onText, groups), readsText: true },
        holding.length > 0 && { ...runnable(untyped(held.ofValues(holding)), groups), converts: namesOf(holding) },
      ].filter((part) => !!part);
    });
  const plan = (parsed: InputSchemas, text?: InputSchemas) =>
    plannedOnce((chosen) => at(coordinate, () => asOneRun(partsOf(chosen, parsed, text))));
  const run = plan(directives.all);
  // Planning finds mistakes. The run on text has the same rules, so it can wait for a request that needs it.
  run(undefined);
  const view = views.ofValues(values);
  return { names: namesOf(values), run, text: view && { view, run: plan(directives.onParsed, directives.onText) } };
}

/** A plan for the rules about a custom scalar's text, and one for the others, as far as the field has any. */
export function planReturnValue(
  { coordinate, field, returnRules, groups }: FieldDeclaration,
  defaultGroups: Groups | undefined,
): ReturnValuePlan[] {
  if (returnRules.length === 0) return [];
  const plan = (rules: readonly Rule[], elementsOnly: boolean) => {
    // An object is left to the rules on its own fields.
    const schema = valueSchema(field.type, rules, { objectSchema: () => undefined, admitsNull: true, elementsOnly });
    if (!schema) return undefined;
    return plannedOnce((chosen) => at(coordinate, () => runnable(schema, groupsToRun(groups, chosen, defaultGroups))));
  };
  return [true, false].flatMap((isText) => {
    const rules = returnRules.filter((rule) => judgesText(rule, field.type) === isText);
    const whole = plan(rules, false);
    if (!whole) return [];
    // Planning finds mistakes.
    whole(undefined);
    const elements = isListType(getNullableType(field.type)) ? plan(rules, true) : undefined;
    return { whole, elements, view: scalarView(field.type, rules) };
  });
}
