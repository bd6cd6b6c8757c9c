import { isAsync, object, unknown, ValidationError, type Validator, ValidatorError } from "@proviso/core";
import { type GraphQLField, getArgumentValues, Kind } from "graphql";
import { at, refuse } from "../definition-error.js";
import type { Slot } from "./declarations.js";
import type { Groups, Rule } from "./directive-reader.js";
import { directivesOf, type Translation } from "./translation.js";
import { attach, type Untyped } from "./value-schema.js";

/** A validator that asks for a request's services at start-up fails, and so gives no verdict. */
const NO_SERVICES = new Proxy(
  {},
  {
    get() {
      throw new Error("There are no services at start-up");
    },
  },
);

const isSync = (rule: Rule) => !isAsync(attach(unknown(), [rule]), { groups: rule.options.groups });

/** An object with the coerced default. GraphQL 16 and 17 store defaults differently, so GraphQL is asked. */
function withDefault({ definition }: Slot): object | undefined {
  if (definition.defaultValue === undefined && !("default" in definition && definition.default)) return undefined;
  // Only `args` is read. A copy, because GraphQL 17 keeps the coerced default on the definition.
  const field = { args: [{ ...definition }] } as unknown as GraphQLField<unknown, unknown>;
  return getArgumentValues(field, { kind: Kind.FIELD, name: { kind: Kind.NAME, value: definition.name } });
}

/** Returns a function that refuses a default which breaks a rule that needs no request. */
export function defaultChecker({ inputs, views, held }: Translation, validator: Validator) {
  const { onParsed, onText } = directivesOf(inputs, isSync);

  function check(name: string, given: unknown, inner: Untyped | undefined, groups: Groups | undefined): void {
    const schema = inner && object({ [name]: inner });
    if (!schema || isAsync(schema, { groups })) return;
    try {
      validator.assertValid(schema, given, { groups, services: NO_SERVICES });
    } catch (error) {
      if (error instanceof ValidationError) refuse(`its default breaks a constraint (${error.message})`);
      if (!(error instanceof ValidatorError)) throw error;
    }
  }

  return (slot: Slot, groups: Groups | undefined): void =>
    at(slot.coordinate, () => {
      // One rule at a time, so that one which needs services does not hide the others.
      const apart = [[], ...slot.rules.map((rule) => [rule])].map((rules) => ({ ...slot, rules }));
      const candidates = [...apart.map((one) => onParsed.ofSlot(one)), held.ofSlot(slot)].filter((schema) => schema);
      const view = views.ofSlots([slot]);
      const given = (candidates.length > 0 || view) && withDefault(slot);
      if (!given) return;
      for (const schema of candidates) check(slot.definition.name, given, schema, groups);
      if (view) for (const one of apart) check(slot.definition.name, view(given), onText.ofSlot(one), groups);
    });
}
