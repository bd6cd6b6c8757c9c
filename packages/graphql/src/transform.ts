import { type GraphQLSchema, isObjectType, isSchema } from "graphql";
import { copySchema } from "./copy-schema.js";
import { Mistakes, refuse } from "./definition-error.js";
import { describeAll } from "./descriptions.js";
import type { Field } from "./execute/document.js";
import { guardFields, type PlannedField } from "./guard-fields.js";
import { copyWithoutDirectives } from "./hide-directives.js";
import type { Settings } from "./options.js";
import { type Declarations, type InputValue, readDeclarations } from "./read/declarations.js";
import type { DirectiveReader } from "./read/directive-reader.js";
import type { Groups } from "./read/rule.js";
import { defaultChecker, hasDefault } from "./translate/defaults.js";
import { planArguments, planReturnValue } from "./translate/field-plan.js";
import { type Translation, translate } from "./translate/translation.js";
import { checkValidatorClasses } from "./translate/validator-classes.js";

function checkDefaults(
  { inputs, fields }: Declarations,
  translation: Translation,
  settings: Settings,
  mistakes: Mistakes,
) {
  const checkDefault = defaultChecker(translation, settings.validator);
  const check = (values: readonly InputValue[], groups: Groups | undefined) => {
    for (const value of values.filter(hasDefault)) {
      mistakes.attempt(value.coordinate, () => checkDefault(value, value.groups ?? groups));
    }
  };
  for (const { values } of inputs.values()) check(values, settings.groups);
  for (const { values, groups } of fields) check(values, groups ?? settings.groups);
}

/** The fields of object types that have something to check. */
function planFields({ fields }: Declarations, translation: Translation, { groups }: Settings, mistakes: Mistakes) {
  const planned = new Map<Field, PlannedField>();
  for (const declaration of fields) {
    const { coordinate, owner, field } = declaration;
    const plan = mistakes.attempt(coordinate, () => planArguments(declaration, translation, groups));
    const returned = mistakes.attempt(coordinate, () => planReturnValue(declaration, groups)) ?? [];
    // An interface's fields are planned only to find their mistakes.
    if (isObjectType(owner) && (plan || returned.length > 0)) planned.set(field, { declaration, plan, returned });
  }
  return planned;
}

export function transformSchema(schema: GraphQLSchema, reader: DirectiveReader, settings: Settings): GraphQLSchema {
  if (!isSchema(schema)) refuse("transform takes a GraphQLSchema, such as makeExecutableSchema or buildSchema returns");
  const mistakes = new Mistakes();
  const declarations = readDeclarations(schema, reader, mistakes);
  const translation = translate(schema, declarations.inputs, settings.inputs ?? {}, mistakes);
  const planned = planFields(declarations, translation, settings, mistakes);
  checkDefaults(declarations, translation, settings, mistakes);
  checkValidatorClasses(declarations, translation.held, settings, mistakes);
  mistakes.assertNone();

  const changes = guardFields(schema, planned, translation, settings);
  const descriptions = settings.describeConstraints ? describeAll(declarations, translation.held, settings) : [];
  for (const [coordinate, description] of descriptions) {
    if (description) changes.set(coordinate, { ...changes.get(coordinate), description });
  }
  return (settings.hideDirectives ? copyWithoutDirectives : copySchema)(schema, changes);
}
