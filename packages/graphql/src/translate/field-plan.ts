import { isAsync } from "@proviso/core";
import { at } from "../definition-error.js";
import type { FieldDeclaration, Slot } from "./declarations.js";
import type { Groups } from "./directive-reader.js";
import type { HeldSchemas } from "./held-schemas.js";
import type { InputSchemas } from "./input-schemas.js";
import { type Untyped, untyped, valueSchema } from "./value-schema.js";

/** One run of a schema. */
export interface Pass {
  readonly schema: Untyped;
  readonly groups: Groups | undefined;
  readonly async: boolean;
}

export interface ArgumentsPass extends Pass {
  /** The names of the arguments that it looks at. */
  readonly covers: readonly string[];
  /** Its output replaces those arguments. */
  readonly converts: boolean;
}

/** How a field's arguments are checked. */
export interface ArgumentsPlan {
  readonly names: readonly string[];
  /** Those that need no promise come first. */
  readonly passes: readonly ArgumentsPass[];
  readonly async: boolean;
}

const passOf = (schema: Untyped, groups: Groups | undefined): Pass => ({
  schema,
  groups,
  async: isAsync(schema, { groups }),
});

const namesOf = (slots: readonly Slot[]) => slots.map(({ definition }) => definition.name);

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
  const passes: ArgumentsPass[] = [];
  at(coordinate, () => {
    for (const { rules, own, groups } of batches) {
      const schema = directives.ofObject({ rules, slots }, "arguments", { checks: (slot) => own.includes(slot) });
      const covers = namesOf(rules.length > 0 ? slots : own.filter((slot) => directives.ofSlot(slot)));
      if (schema) passes.push({ ...passOf(schema, groups), covers, converts: false });
      const holding = own.filter((slot) => held.ofSlot(slot));
      if (holding.length === 0) continue;
      passes.push({ ...passOf(untyped(held.ofSlots(holding)), groups), covers: namesOf(holding), converts: true });
    }
  });
  if (passes.length === 0) return undefined;
  passes.sort((a, b) => +a.async - +b.async);
  return { names: namesOf(slots), passes, async: passes.some((pass) => pass.async) };
}

export function planReturnValue(
  { coordinate, field, returnRules, groups }: FieldDeclaration,
  defaultGroups: Groups | undefined,
): Pass | undefined {
  // An object is left to the rules on its own fields.
  const schema = valueSchema(field.type, returnRules, { objectSchema: () => undefined, admitsNull: true });
  return schema && at(coordinate, () => passOf(schema, groups ?? defaultGroups));
}
