import { type GraphQLObjectType, type GraphQLSchema, isIntrospectionType, isObjectType } from "graphql";
import type { Settings } from "../options.js";
import type { Field } from "./document.js";
import type { FieldCheck } from "./field-check.js";

/** What one transform made of a field. */
interface Mark {
  readonly registry: CheckRegistry;
  readonly check: FieldCheck | undefined;
}

/** The extension is a function, because tools that merge extensions copy objects. */
const marksOf = ({ extensions }: Field): readonly Mark[] =>
  (extensions.provisoChecks as (() => readonly Mark[]) | undefined)?.() ?? [];

/** Whether every field of a schema has been through a transform with these settings. */
export const isTransformed = (schema: GraphQLSchema, settings: Settings): boolean =>
  Object.values(schema.getTypeMap())
    .flatMap((type) => (isObjectType(type) && !isIntrospectionType(type) ? Object.values(type.getFields()) : []))
    .every((field) => marksOf(field).some(({ registry }) => registry.settings === settings));

/**
 * Finds the check of a field other than the one being resolved. Checks travel in the fields' extensions, so they are
 * found after a field is renamed, and after schemas that were transformed apart are merged.
 */
export class CheckRegistry {
  readonly #byCoordinate = new Map<string, FieldCheck>();
  readonly settings: Settings;

  constructor(settings: Settings) {
    this.settings = settings;
  }

  /** Returns the extensions for the field's copy. One without a check is marked too, lest it inherit one by its name. */
  register(coordinate: string, field: Field, check: FieldCheck | undefined): Field["extensions"] {
    if (check) this.#byCoordinate.set(coordinate, check);
    const marks = [...marksOf(field), { registry: this, check }];
    return { ...field.extensions, provisoChecks: () => marks };
  }

  /** This transform's check if it saw the field, else that of the last one that did. */
  find(type: GraphQLObjectType, field: Field): FieldCheck | undefined {
    const marks = marksOf(field);
    const mark = marks.find(({ registry }) => registry === this) ?? marks.at(-1);
    return mark ? mark.check : this.#byCoordinate.get(`${type.name}.${field.name}`);
  }
}
