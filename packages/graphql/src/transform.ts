import {
  defaultFieldResolver,
  type GraphQLSchema,
  isInterfaceType,
  isIntrospectionType,
  isObjectType,
  isSchema,
} from "graphql";
import { type Change, copySchema } from "./copy-schema.js";
import { refuse } from "./definition-error.js";
import { withRules } from "./descriptions.js";
import { argumentsCheck, type Check } from "./execute/check-arguments.js";
import { allOrNothing } from "./execute/mutation.js";
import { oncePerExecution } from "./execute/once.js";
import { checkingArguments, type Resolver } from "./execute/resolver.js";
import { checkingReturnValue } from "./execute/return-value.js";
import { checkingSubscription } from "./execute/subscription.js";
import type { Settings } from "./options.js";
import {
  assertNoStrayRules,
  type FieldDeclaration,
  type InputDeclarations,
  readField,
  readInputs,
} from "./translate/declarations.js";
import { defaultChecker } from "./translate/defaults.js";
import type { DirectiveReader } from "./translate/directive-reader.js";
import { planArguments, planReturnValue } from "./translate/field-plan.js";
import { HeldSchemas } from "./translate/held-schemas.js";
import { InputSchemas } from "./translate/input-schemas.js";

/** The descriptions that list rules, by coordinate. */
function* describeAll(
  inputs: InputDeclarations,
  fields: readonly FieldDeclaration[],
  held: HeldSchemas,
  { output }: Settings,
): Generator<[string, string | undefined]> {
  for (const [type, { rules, slots }] of inputs) {
    const schema = held.descriptions.get(type);
    yield [type.name, withRules(type.description, rules, schema)];
    for (const { coordinate, definition, rules } of slots) {
      const own = schema?.fields && Object.hasOwn(schema.fields, definition.name);
      yield [coordinate, withRules(definition.description, rules, own ? schema.fields?.[definition.name] : undefined)];
    }
  }
  for (const { coordinate, field, rules, returnRules, slots } of fields) {
    yield [coordinate, withRules(field.description, output === false ? rules : [...rules, ...returnRules])];
    for (const slot of slots) yield [slot.coordinate, withRules(slot.definition.description, slot.rules)];
  }
}

export function transformSchema(schema: GraphQLSchema, reader: DirectiveReader, settings: Settings): GraphQLSchema {
  if (!isSchema(schema)) refuse("transform takes a GraphQLSchema, such as makeExecutableSchema or buildSchema returns");
  assertNoStrayRules(schema, reader);
  const inputs = readInputs(schema, reader);
  const directives = new InputSchemas(inputs);
  directives.assertValid();
  const held = new HeldSchemas(schema, inputs, settings.inputs);
  const checkDefault = defaultChecker(inputs, held, settings.validator);
  for (const { slots } of inputs.values()) for (const slot of slots) checkDefault(slot, settings.groups);

  const changes = new Map<string, Change>();
  const declared: FieldDeclaration[] = [];
  for (const type of Object.values(schema.getTypeMap())) {
    if (!(isObjectType(type) || isInterfaceType(type)) || isIntrospectionType(type)) continue;
    const checks = new Map<string, Check>();
    const fields = Object.values(type.getFields()).map((field) => {
      const declaration = readField(type, field, reader);
      const plan = planArguments(declaration, directives, held, settings.groups);
      if (plan) checks.set(field.name, oncePerExecution(argumentsCheck(plan, settings)));
      for (const slot of declaration.slots) checkDefault(slot, slot.groups ?? declaration.groups ?? settings.groups);
      declared.push(declaration);
      return { field, coordinate: declaration.coordinate, returned: planReturnValue(declaration, settings.groups) };
    });
    // An interface's fields are planned only to find their mistakes.
    if (isInterfaceType(type)) continue;

    const together = type === schema.getMutationType() && checks.size > 0 ? allOrNothing(checks, settings) : undefined;
    for (const { field, coordinate, returned } of fields) {
      const check = together ?? checks.get(field.name);
      const own: Resolver = field.resolve ?? defaultFieldResolver;
      const resolve = returned && settings.output !== false ? checkingReturnValue(own, returned, settings) : own;
      if (check && type === schema.getSubscriptionType()) {
        changes.set(coordinate, checkingSubscription(field.subscribe ?? defaultFieldResolver, resolve, check));
      } else if (check) changes.set(coordinate, { resolve: checkingArguments(resolve, check) });
      else if (resolve !== own) changes.set(coordinate, { resolve });
    }
  }

  for (const [coordinate, description] of settings.describeConstraints
    ? describeAll(inputs, declared, held, settings)
    : []) {
    if (description) changes.set(coordinate, { ...changes.get(coordinate), description });
  }
  return copySchema(schema, changes);
}
