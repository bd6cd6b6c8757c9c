import {
  defaultFieldResolver,
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  isCompositeType,
  isIntrospectionType,
  isObjectType,
} from "graphql";
import type { Change } from "./copy-schema.js";
import { type ArgumentsCheck, argumentsCheck } from "./execute/check-arguments.js";
import { CheckRegistry } from "./execute/check-registry.js";
import type { Field } from "./execute/document.js";
import { fieldCheck } from "./execute/field-check.js";
import { checkingSelection, delegates, lookingAhead } from "./execute/look-ahead.js";
import { allOrNothing } from "./execute/mutation.js";
import type { Input } from "./execute/renamed-input.js";
import { checkingArguments, type Resolver } from "./execute/resolver.js";
import { checkingReturnValue } from "./execute/return-value.js";
import { checkingSubscription } from "./execute/subscription.js";
import type { Settings } from "./options.js";
import type { FieldDeclaration, InputDeclaration } from "./read/declarations.js";
import type { ArgumentsPlan, ReturnValuePlan } from "./translate/field-plan.js";
import type { Translation } from "./translate/translation.js";

/** How a field is checked. */
export interface PlannedField {
  readonly declaration: FieldDeclaration;
  readonly plan: ArgumentsPlan | undefined;
  readonly returned: readonly ReturnValuePlan[];
}

/** The arguments and input fields that a rule or a schema of `inputs` looks at. */
function checkedInputs(fields: Iterable<PlannedField>, { inputs, directives, held }: Translation): Set<Input> {
  const checked = new Set<Input>();
  const add = ({ rules, values }: InputDeclaration, isHeld = false) => {
    for (const value of values) {
      if (isHeld || rules.length > 0 || directives.all.reaches(value) || held.reaches(value))
        checked.add(value.definition);
    }
  };
  for (const [type, declaration] of inputs) add(declaration, held.descriptions.has(type));
  for (const { declaration } of fields) add(declaration);
  return checked;
}

function resolversOf(
  field: Field,
  returned: readonly ReturnValuePlan[],
  check: ArgumentsCheck | undefined,
  streams: boolean,
  settings: Settings,
) {
  const own: Resolver = field.resolve ?? defaultFieldResolver;
  const plans = settings.output === false ? [] : returned;
  const resolve = plans.reduce((inner, plan) => checkingReturnValue(inner, plan, settings), own);
  if (!check) return resolve === own ? {} : { resolve };
  if (streams) return checkingSubscription(field.subscribe ?? defaultFieldResolver, resolve, check, settings);
  return { resolve: checkingArguments(resolve, check, settings) };
}

/** The changes that put checks in front of resolvers, by coordinate. */
export function guardFields(
  schema: GraphQLSchema,
  planned: ReadonlyMap<Field, PlannedField>,
  translation: Translation,
  settings: Settings,
): Map<string, Change> {
  const fields = [...planned.values()];
  const checked = checkedInputs(fields, translation);
  const registry = new CheckRegistry(settings);
  const [query, mutation, subscription] = [
    schema.getQueryType(),
    schema.getMutationType(),
    schema.getSubscriptionType(),
  ];
  const looksAhead = fields.some(({ plan }) => plan) && (settings.lookAhead ?? delegates(schema));
  const lookAhead = looksAhead ? lookingAhead(registry) : undefined;
  const isTogether =
    settings.allOrNothing !== false &&
    (looksAhead || fields.some(({ declaration, plan }) => declaration.owner === mutation && plan));
  const together = allOrNothing(registry, lookAhead, settings);

  const changeOf = (type: GraphQLObjectType, field: Field, coordinate: string): Change => {
    const { plan, returned = [] } = planned.get(field) ?? {};
    const own = plan && fieldCheck(argumentsCheck(plan, settings), field, checked);
    const extensions = registry.register(coordinate, field, own);
    const hasSelection = [query, mutation, subscription].includes(type) && isCompositeType(getNamedType(field.type));
    const alone = lookAhead && hasSelection ? checkingSelection(own?.inTurn, lookAhead) : own?.inTurn;
    const check = isTogether && type === mutation ? together(alone) : alone;
    // A module's type may become the subscription type only when it is merged.
    const streams = type === subscription || !!field.subscribe;
    return { extensions, ...resolversOf(field, returned, check, streams, settings) };
  };
  const changes = new Map<string, Change>();
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || isIntrospectionType(type)) continue;
    for (const field of Object.values(type.getFields())) {
      const coordinate = `${type.name}.${field.name}`;
      changes.set(coordinate, changeOf(type, field, coordinate));
    }
  }
  return changes;
}
