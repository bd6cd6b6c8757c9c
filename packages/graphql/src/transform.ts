import { type GraphQLSchema, isInterfaceType, isIntrospectionType, isObjectType, isSchema } from "graphql";
import { copySchema } from "./copy-schema.js";
import { refuse } from "./definition-error.js";
import { describeAll } from "./descriptions.js";
import { guardFields, type PlannedField } from "./guard-fields.js";
import type { Settings } from "./options.js";
import { assertNoStrayRules, type FieldDeclaration, readField, readInputs } from "./translate/declarations.js";
import { defaultChecker } from "./translate/defaults.js";
import type { DirectiveReader } from "./translate/directive-reader.js";
import { planArguments, planReturnValue } from "./translate/field-plan.js";
import { translate } from "./translate/translation.js";

export function transformSchema(schema: GraphQLSchema, reader: DirectiveReader, settings: Settings): GraphQLSchema {
  if (!isSchema(schema)) refuse("transform takes a GraphQLSchema, such as makeExecutableSchema or buildSchema returns");
  assertNoStrayRules(schema, reader);
  const inputs = readInputs(schema, reader);
  const translation = translate(schema, inputs, settings.inputs);
  const checkDefault = defaultChecker(translation, settings.validator);
  for (const { slots } of inputs.values()) for (const slot of slots) checkDefault(slot, settings.groups);

  const declared: FieldDeclaration[] = [];
  const planned: PlannedField[] = [];
  for (const type of Object.values(schema.getTypeMap())) {
    if (!(isObjectType(type) || isInterfaceType(type)) || isIntrospectionType(type)) continue;
    for (const field of Object.values(type.getFields())) {
      const declaration = readField(type, field, reader);
      const plan = planArguments(declaration, translation, settings.groups);
      for (const slot of declaration.slots) checkDefault(slot, slot.groups ?? declaration.groups ?? settings.groups);
      const returned = planReturnValue(declaration, settings.groups);
      declared.push(declaration);
      // An interface's fields are planned only to find their mistakes.
      if (isObjectType(type)) planned.push({ ...declaration, type, plan, returned });
    }
  }

  const changes = guardFields(schema, planned, translation, settings);
  const descriptions = settings.describeConstraints ? describeAll(inputs, declared, translation.held, settings) : [];
  for (const [coordinate, description] of descriptions) {
    if (description) changes.set(coordinate, { ...changes.get(coordinate), description });
  }
  return copySchema(schema, changes);
}
