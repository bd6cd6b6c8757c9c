import {
  defaultFieldResolver,
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  isCompositeType,
} from "graphql";
import type { Change } from "./copy-schema.js";
import { argumentsCheck, type Check } from "./execute/check-arguments.js";
import { CheckRegistry } from "./execute/check-registry.js";
import { fieldCheck } from "./execute/field-check.js";
import { checkingSelection, delegates, lookingAhead } from "./execute/look-ahead.js";
import { allOrNothing } from "./execute/mutation.js";
import type { Input } from "./execute/renamed-input.js";
import { checkingArguments, type Resolver } from "./execute/resolver.js";
import { checkingReturnValue } from "./execute/return-value.js";
import { checkingSubscription } from "./execute/subscription.js";
import type { Settings } from "./options.js";
import type { FieldDeclaration } from "./translate/declarations.js";
import type { ArgumentsPlan, ReturnValuePlan } from "./translate/field-plan.js";
import type { Translation } from "./translate/translation.js";

/** A field of an object type, and how it is checked. */
export interface PlannedField extends FieldDeclaration {
  readonly type: GraphQLObjectType;
  readonly plan: ArgumentsPlan | undefined;
  readonly returned: readonly ReturnValuePlan[];
}

/** The arguments and input fields that a rule or a schema of `inputs` looks at. */
function checkedInputs(fields: readonly PlannedField[], { inputs, directives, held }: Translation): Set<Input> {
  const inTypes = [...inputs].flatMap(([type, { rules, slots }]) =>
    rules.length > 0 || held.descriptions.has(type)
      ? slots
      : slots.filter((slot) => directives.all.ofSlot(slot) || held.ofSlot(slot)),
  );
  const inFields = fields.flatMap(({ slots, plan }) =>
    slots.filter(({ definition }) => plan?.passes(undefined).some(({ covers }) => covers.includes(definition.name))),
  );
  return new Set([...inTypes, ...inFields].map(({ definition }) => definition));
}

function resolversOf(
  { field, returned }: PlannedField,
  check: Check | undefined,
  streams: boolean,
  settings: Settings,
) {
  const own: Resolver = field.resolve ?? defaultFieldResolver;
  const plans = settings.output === false ? [] : returned;
  const resolve = plans.reduce((inner, plan) => checkingReturnValue(inner, plan, settings), own);
  if (!check) return resolve === own ? {} : { resolve };
  if (streams) return checkingSubscription(field.subscribe ?? defaultFieldResolver, resolve, check);
  return { resolve: checkingArguments(resolve, check) };
}

/** The changes that put checks in front of resolvers, by coordinate. */
export function guardFields(
  schema: GraphQLSchema,
  fields: readonly PlannedField[],
  translation: Translation,
  settings: Settings,
): Map<string, Change> {
  const checked = checkedInputs(fields, translation);
  const registry = new CheckRegistry();
  const [query, mutation, subscription] = [
    schema.getQueryType(),
    schema.getMutationType(),
    schema.getSubscriptionType(),
  ];
  const looksAhead = fields.some(({ plan }) => plan) && (settings.lookAhead ?? delegates(schema));
  const lookAhead = looksAhead ? lookingAhead(registry) : undefined;
  const isTogether =
    settings.allOrNothing !== false && (looksAhead || fields.some(({ type, plan }) => type === mutation && plan));
  const together = allOrNothing(registry, lookAhead, settings);

  const changeOf = (planned: PlannedField): Change => {
    const { type, field, coordinate, plan } = planned;
    const own = plan && fieldCheck(argumentsCheck(plan, settings), field, checked);
    const extensions = registry.register(coordinate, field, own);
    const hasSelection = [query, mutation, subscription].includes(type) && isCompositeType(getNamedType(field.type));
    const alone = lookAhead && hasSelection ? checkingSelection(own?.inTurn, lookAhead) : own?.inTurn;
    const check = isTogether && type === mutation ? together(alone) : alone;
    // A module's type may become the subscription type only when it is merged.
    const streams = type === subscription || !!field.subscribe;
    return { extensions, ...resolversOf(planned, check, streams, settings) };
  };
  return new Map(fields.map((planned) => [planned.coordinate, changeOf(planned)]));
}
